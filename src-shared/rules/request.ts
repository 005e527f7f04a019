import { z } from 'zod';
import { ruleFields, selectionField, selectorsOf } from '../domain/fields.ts';
import { selects, type Period } from '../domain/period.ts';
import { nameOf } from '../domain/name.ts';
import { selectionWords, whoWords } from '../domain/words.ts';
import type { RuleDefinition } from './rule-definition.ts';

export const requestSchema = z.strictObject({
  kind: z.literal('request'),
  ...ruleFields,
  shifts: selectionField,
});
export type RequestRule = z.infer<typeof requestSchema>;

/** A request for dates that all lie outside the period is another period's to meet. */
export function isForOtherDates(rule: RequestRule, { dates: own }: Period): boolean {
  const isOutside = (date: string): boolean => date < own[0] || date > own[own.length - 1];
  return selectorsOf(rule.shifts).every(({ dates }) => dates?.every(isOutside));
}

export const request: RuleDefinition<RequestRule> = {
  sentence: (rule, period) =>
    `${whoWords(period, rule.who)} works at least one ${selectionWords(period, rule.shifts, 'shift')}`,
  check(rule, employee, worked) {
    if (isForOtherDates(rule, worked.period)) return [];
    if (worked.shiftsOf(employee).some((shift) => selects(rule.shifts, shift))) return [];
    const dates = selectorsOf(rule.shifts).flatMap(({ dates = [] }) => dates);
    return [
      {
        amount: 1,
        text: `${nameOf(employee)} asked for one ${selectionWords(worked.period, rule.shifts, 'shift')} and has none`,
        places:
          dates.length > 0
            ? dates.map((date) => ({ employee: employee.id, date }))
            : [{ employee: employee.id }],
      },
    ];
  },
};
