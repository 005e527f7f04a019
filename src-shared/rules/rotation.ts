import { z } from 'zod';
import { formatDate, modulo } from '../domain/calendar.ts';
import { dateField, idField, ruleFields } from '../domain/fields.ts';
import { listField } from '../domain/list-field.ts';
import type { Period, Shift } from '../domain/period.ts';
import { isAway } from '../domain/presence.ts';
import { nameOf } from '../domain/name.ts';
import type { Employee } from '../domain/problem.ts';
import { shiftWords, whoWords } from '../domain/words.ts';
import { placesOf, type RuleDefinition } from './rule-definition.ts';

export const rotationSchema = z.strictObject({
  kind: z.literal('rotation'),
  ...ruleFields,
  /** A date on which the cycle is at its first day, so that it does not move with the period. */
  anchor: dateField,
  /** A shift type for each day, or null for a day off. */
  cycle: listField(idField.nullable(), { min: 1, max: 366 }),
});
export type RotationRule = z.infer<typeof rotationSchema>;

export function isInRotation(rule: RotationRule, period: Period, shift: Shift): boolean {
  return rule.cycle[modulo(shift.day - period.dayOf(rule.anchor), rule.cycle.length)] === shift.type.id;
}

/** The shifts that the rotation asks of an employee: those that are staffed, while the person is not away. */
export function dueShifts(rule: RotationRule, employee: Employee, period: Period): Shift[] {
  return period.shifts.filter(
    (shift) =>
      isInRotation(rule, period, shift) && period.slots.has(shift) && !isAway(period, employee, shift),
  );
}

export const rotation: RuleDefinition<RotationRule> = {
  sentence: ({ who, cycle, anchor }, period) =>
    `${whoWords(period, who)} follows the rotation ${cycle.map((id) => id ?? '–').join(' ')} from ${formatDate(anchor)} ${anchor.slice(0, 4)}`,
  shiftTypes: ({ cycle }) => cycle.filter((id) => id !== null),
  check(rule, employee, { period, shiftsOf }) {
    const shifts = shiftsOf(employee);
    const extra = shifts.filter((shift) => !isInRotation(rule, period, shift));
    const missed = dueShifts(rule, employee, period).filter((shift) => !shifts.includes(shift));
    return [...extra, ...missed].map((shift, index) => ({
      amount: 1,
      text: `${nameOf(employee)} ${index < extra.length ? `works ${shiftWords(shift)}, outside` : `misses ${shiftWords(shift)}, part of`} the rotation`,
      places: placesOf(employee, [shift]),
    }));
  },
};
