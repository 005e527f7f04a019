import { z } from 'zod';
import { rowId, takes } from './request.ts';

/** Each setting is stored by itself, so a new one needs only a line here and a default below. */
export const settingsSchema = z.strictObject({
  theme: z.enum(['system', 'light', 'dark']),
  generateSeconds: z.number().min(0.1).max(3600),
  weeksShown: z.int().min(1).max(6),
  lastWeekId: rowId.nullable(),
});
export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  theme: 'system',
  generateSeconds: 10,
  weeksShown: 1,
  lastWeekId: null,
};

export const settingsRequests = {
  'settings.get': takes({}).gives<Settings>(),
  'settings.set': takes(settingsSchema.partial().shape).gives<Settings>(),
};

export interface SettingsEvents {
  'settings.changed': Settings;
}
