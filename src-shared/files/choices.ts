import { z } from 'zod';
import { clockField, dateField, idField, textField } from '../domain/fields.ts';
import { LIMITS } from '../domain/limits.ts';
import { listField } from '../domain/list-field.ts';
import { problemSchema } from '../domain/problem.ts';
import { FILE_LIMITS } from './limits.ts';
import { COLUMN_ROLES, DATE_ORDERS, TABLE_KINDS, type ColumnRole } from './vocabulary.ts';

export const codeMeaningSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('shift'), shift: idField }),
  /** The unit's shift type with these times, or a new one. */
  z.strictObject({
    kind: z.literal('times'),
    name: textField.optional(),
    start: clockField,
    end: clockField,
  }),
  z.strictObject({ kind: z.enum(['off', 'leave', 'sick', 'unavailable', 'ignore']) }),
]);
export type CodeMeaning = z.infer<typeof codeMeaningSchema>;

const codeAnswerSchema = z.strictObject({ code: idField, meaning: codeMeaningSchema });
export type CodeAnswer = z.infer<typeof codeAnswerSchema>;

/** Who a name in the file is: a member of staff by id, someone new, or nobody to import. */
const personAnswerSchema = z.strictObject({
  key: z.string().max(2 * LIMITS.textLength + 1),
  is: z.union([z.strictObject({ employee: idField }), z.enum(['new', 'skip'])]),
});
export type PersonAnswer = z.infer<typeof personAnswerSchema>;

/** What the user has said about a file. Whatever is left out is worked out from it, or asked. */
export const importChoicesSchema = z.strictObject({
  kind: z.enum(TABLE_KINDS).optional(),
  sheet: textField.optional(),
  encoding: textField.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  /** The date of the first day column, where the headings do not give it in full. */
  firstDate: dateField.optional(),
  /** Counted from 1. 0 means that there are no headings. */
  headerRow: z.int().min(0).max(FILE_LIMITS.rows).optional(),
  /** By column letter. */
  columns: z
    .record(z.string().regex(/^[A-Z]{1,3}$/), z.enum(Object.keys(COLUMN_ROLES) as ColumnRole[]))
    .optional(),
  /** What `100%` stands for. */
  fullTimeHours: z.number().min(1).max(168).optional(),
  codes: listField(codeAnswerSchema, { max: 10_000 }).optional(),
  people: listField(personAnswerSchema, { max: 10_000 }).optional(),
  /** For a new unit: its name and zone, and its first period. Earlier dates become history. */
  name: textField.optional(),
  timeZone: problemSchema.shape.timeZone.unwrap().optional(),
  start: dateField.optional(),
  days: problemSchema.shape.days.optional(),
});
export type ImportChoices = z.infer<typeof importChoicesSchema>;
