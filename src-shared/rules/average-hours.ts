import { z } from 'zod';
import { ruleFields } from '../domain/fields.ts';
import type { Period } from '../domain/period.ts';
import { nameOf } from '../domain/name.ts';
import type { Employee } from '../domain/problem.ts';
import { datesWords, formatNumber, quantity, whoWords } from '../domain/words.ts';
import { blocksOf, totalOf, type Quota } from './quota.ts';
import { placesOf, type RuleDefinition } from './rule-definition.ts';

export const averageHoursSchema = z.strictObject({
  kind: z.literal('averageHours'),
  ...ruleFields,
  max: z.number().min(0).max(168),
  weeks: z.int().min(1).max(104),
});
export type AverageHoursRule = z.infer<typeof averageHoursSchema>;

/** The windows that end with each week of the period, and the minutes that each may hold. */
function windowsOf(
  rule: AverageHoursRule,
  period: Period,
): { first: number; last: number; allowed: number }[] {
  // Unknown days are taken to be worked at the limit, so they are neither a debt nor a credit.
  return blocksOf(period, 7).map(({ first: weekStart, last }) => {
    const first = Math.max(period.firstKnownDay, weekStart + 7 - rule.weeks * 7);
    return { first, last, allowed: Math.round((rule.max * 60 * (weekStart + 7 - first)) / 7) };
  });
}

/** What history leaves of each window. An excess that history has already run up is not reported. */
export function averageHoursQuotas(rule: AverageHoursRule, employee: Employee, period: Period): Quota[] {
  const windows = windowsOf(rule, period);
  // One heavy week proves nothing while most of its window is unknown, as rotations even out over their cycle.
  const judged = windows.filter(
    ({ first, last }) =>
      last === period.problem.days - 1 || first > period.firstKnownDay || last - first + 1 >= rule.weeks * 7,
  );
  return judged.map(({ first, last, allowed }) => {
    const past = totalOf(
      'hours',
      period.historyOf(employee).filter(({ day }) => day >= first),
    );
    return {
      unit: 'hours',
      shifts: undefined,
      first: Math.max(0, first),
      last,
      min: 0,
      max: Math.max(0, allowed - past),
    };
  });
}

export const averageHours: RuleDefinition<AverageHoursRule> = {
  sentence: ({ who, max, weeks }, period) =>
    `${whoWords(period, who)} averages at most ${quantity(max, 'hour')} a week over ${quantity(weeks, 'week')}`,
  check: (rule, employee, { period, shiftsOf }) =>
    averageHoursQuotas(rule, employee, period).flatMap(({ first, last, max }) => {
      const shifts = shiftsOf(employee).filter(({ day }) => day >= first && day <= last);
      const excess = (totalOf('hours', shifts) - max) / 60;
      if (excess <= 0) return [];
      return {
        amount: excess,
        text: `${nameOf(employee)} works ${quantity(excess, 'hour')} too many (${datesWords(period.dates[first], period.dates[last])}) to average ${formatNumber(rule.max)} a week over ${quantity(rule.weeks, 'week')}`,
        places: placesOf(employee, shifts),
      };
    }),
};
