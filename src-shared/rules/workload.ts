import { z } from 'zod';
import { amountField, ruleFields, selectionField } from '../domain/fields.ts';
import type { Period } from '../domain/period.ts';
import { daysPresent } from '../domain/presence.ts';
import type { Employee } from '../domain/problem.ts';
import { rangeWords, whoWords } from '../domain/words.ts';
import {
  blocksOf,
  checkQuotas,
  countedWords,
  UNIT_NOUNS,
  UNIT_SIZES,
  unitField,
  type Quota,
} from './quota.ts';
import type { RuleDefinition } from './rule-definition.ts';

export const workloadSchema = z.strictObject({
  kind: z.literal('workload'),
  ...ruleFields,
  shifts: selectionField,
  unit: unitField.default('shifts'),
  min: amountField.optional(),
  max: amountField.optional(),
  /** Holds for each day or week, rather than for the whole period. */
  per: z.enum(['day', 'week']).optional(),
  /** Days of granted leave lower the minimum in proportion. */
  lessLeave: z.boolean().optional(),
});
export type WorkloadRule = z.infer<typeof workloadSchema>;

/** A minimum shrinks with the days that someone is not employed, and in a last week that is cut short. */
export function workloadQuotas(rule: WorkloadRule, employee: Employee, period: Period): Quota[] {
  const { unit, shifts, per } = rule;
  const length = per ? { day: 1, week: 7 }[per] : period.problem.days;
  const whole = (amount: number, round: (value: number) => number): number =>
    unit === 'hours' ? Math.round(amount * UNIT_SIZES.hours) : round(amount);
  const max = whole(rule.max ?? Infinity, Math.floor);
  const min = Math.min(max, whole(rule.min ?? 0, Math.ceil));
  return blocksOf(period, length).map(({ first, last }) => {
    const present = min > 0 ? daysPresent(period, employee, first, last, !rule.lessLeave) : 0;
    return { unit, shifts, first, last, min: Math.floor((min * present) / length), max };
  });
}

export const workload: RuleDefinition<WorkloadRule> = {
  sentence({ who, min, max, unit, shifts, per }, period) {
    const work = countedWords(period, rangeWords(min, max, UNIT_NOUNS[unit]), unit, shifts);
    return `${whoWords(period, who)} works ${work} ${per ? `a ${per}` : 'in the period'}`;
  },
  fault: ({ min, max }) => (min === undefined && max === undefined ? 'needs a min or a max' : undefined),
  check: (rule, employee, worked) =>
    checkQuotas(
      workloadQuotas(rule, employee, worked.period),
      employee,
      worked,
      (limit) => `the rule is ${limit}`,
    ),
};
