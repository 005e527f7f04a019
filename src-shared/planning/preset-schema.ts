import { z } from 'zod';
import { idField, textField } from '../domain/fields.ts';
import { shiftTypeSchema } from '../domain/problem.ts';
import { ruleSchema } from '../rules/schema.ts';

const described = { id: idField, name: textField, description: textField };

export const rulesPresetSchema = z.strictObject({
  ...described,
  /** Rules that fit any unit. */
  rules: z.array(ruleSchema),
  /** Rules whose shift type `night` stands for the unit's night shifts, and is dropped where it has none. */
  nightRules: z.array(ruleSchema).default([]),
  /** Longer shift types draw a warning. */
  longestShiftHours: z.number().optional(),
});
export type RulesPreset = z.infer<typeof rulesPresetSchema>;

export const rotationPresetSchema = z.strictObject({
  ...described,
  shiftTypes: z.array(shiftTypeSchema),
  /** One cycle a crew: a shift type's one-letter id for each day, or `-` for a day off. Spaces are ignored. */
  crews: z.array(z.string()),
});
export type RotationPreset = z.infer<typeof rotationPresetSchema>;
