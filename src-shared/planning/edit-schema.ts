import { z } from 'zod';
import { WEEKDAYS } from '../domain/calendar.ts';
import { assignmentSchema, assignmentsField, countField, dateField, idField } from '../domain/fields.ts';
import { LIMITS } from '../domain/limits.ts';
import { listField } from '../domain/list-field.ts';
import {
  coverSchema,
  employeeSchema,
  problemSchema,
  shiftTypeSchema,
  taskSchema,
} from '../domain/problem.ts';
import { ruleSchema } from '../rules/schema.ts';
import { overrideSchema } from './week.ts';

function edit<Kind extends string, Shape extends z.ZodRawShape>(
  kind: Kind,
  shape: Shape,
): z.ZodObject<{ kind: z.ZodLiteral<Kind> } & Shape, z.core.$strict> {
  return z.strictObject({ kind: z.literal(kind), ...shape });
}

const weekdayField = z.enum(WEEKDAYS);

/** How many people a task needs in a shift type on a weekday. No `max` means no upper limit. */
const demandCellSchema = z.strictObject({
  shift: idField,
  task: idField,
  weekday: weekdayField,
  min: countField,
  /** A softer target above `min`. */
  ideal: countField.optional(),
  max: countField.optional(),
});
export type DemandCell = z.infer<typeof demandCellSchema>;

/** A shift type on a weekday that someone cannot work (`must`) or would rather not. */
const availabilityCellSchema = z.strictObject({
  shift: idField,
  weekday: weekdayField,
  strength: z.enum(['must', 'should', 'nice']),
});
export type AvailabilityCell = z.infer<typeof availabilityCellSchema>;

/** Every way to change a week, as data. The screen and the core both run `applyEdits`, and so agree. */
export const editSchema = z.discriminatedUnion('kind', [
  // The roster. A pin goes when its assignment does.
  edit('setDay', {
    employee: idField,
    date: dateField,
    shifts: listField(z.strictObject({ shift: idField, task: idField }), { max: LIMITS.shiftTypes }),
  }),
  edit('assign', { assignment: assignmentSchema }),
  edit('unassign', { assignment: assignmentSchema }),
  edit('move', { from: assignmentSchema, to: assignmentSchema }),
  edit('swap', { first: idField, second: idField, dates: listField(dateField, { max: LIMITS.days }) }),
  edit('pin', { assignments: assignmentsField, pinned: z.boolean() }),
  edit('clearRoster', {}),
  edit('setRoster', { assignments: assignmentsField }),
  edit('override', overrideSchema.shape),
  edit('removeOverride', { key: overrideSchema.shape.key }),

  // The problem. `put…` adds the item, or replaces the one with its id.
  edit('setPeriod', {
    start: dateField.optional(),
    days: problemSchema.shape.days.optional(),
    timeZone: problemSchema.shape.timeZone.unwrap().optional(),
  }),
  edit('putTask', { task: taskSchema }),
  edit('removeTask', { id: idField }),
  edit('putShiftType', { shiftType: shiftTypeSchema }),
  edit('removeShiftType', { id: idField }),
  edit('putEmployee', { employee: employeeSchema }),
  edit('removeEmployee', { id: idField }),
  edit('renameGroup', { group: idField, name: idField }),
  edit('removeGroup', { group: idField }),
  // Changes the cells given and no others. A `max` of 0 means that the task is not staffed there.
  edit('setDemand', { cells: listField(demandCellSchema, { max: LIMITS.coverEntries }) }),
  edit('setCover', { cover: listField(coverSchema, { max: LIMITS.coverEntries }) }),
  // Replaces the person's whole weekly availability.
  edit('setAvailability', {
    employee: idField,
    cells: listField(availabilityCellSchema, { max: LIMITS.shiftTypes * WEEKDAYS.length }),
  }),
  edit('addRules', { rules: listField(ruleSchema, { max: LIMITS.rules }) }),
  edit('replaceRule', { index: countField, rule: ruleSchema }),
  edit('removeRule', { index: countField }),
  edit('setHistory', { history: assignmentsField, historyFrom: dateField.optional() }),
  edit('setProblem', { problem: problemSchema }),

  // Events in people's lives. The core carries these into later weeks too.
  edit('replaceEmployee', { leaver: idField, from: dateField, newcomer: employeeSchema }),
  edit('markSick', { employee: idField, from: dateField, to: dateField }),
]);

export type Edit = z.infer<typeof editSchema>;
export type EditOf<Kind extends Edit['kind']> = Extract<Edit, { kind: Kind }>;

export function editsField(min: number): z.ZodType<Edit[], z.input<typeof editSchema>[]> {
  return listField(editSchema, { min, max: 10_000 });
}
