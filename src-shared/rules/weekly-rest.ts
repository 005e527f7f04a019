import { z } from 'zod';
import { ruleFields } from '../domain/fields.ts';
import type { Period, Shift } from '../domain/period.ts';
import { nameOf } from '../domain/name.ts';
import { datesWords, formatNumber, quantity, whoWords } from '../domain/words.ts';
import { blocksOf, type Days } from './quota.ts';
import { placesOf, type RuleDefinition } from './rule-definition.ts';

export const weeklyRestSchema = z.strictObject({
  kind: z.literal('weeklyRest'),
  ...ruleFields,
  hours: z.number().positive().max(144),
  /** The length of the blocks, counted from the period's start, that must each hold such a rest. */
  days: z.int().min(7).max(28).optional(),
});
export type WeeklyRestRule = z.infer<typeof weeklyRestSchema>;

/** A block that the period cuts short is not judged: its rest may come later. */
export function restBlocks({ days = 7 }: WeeklyRestRule, period: Period): Days[] {
  return blocksOf(period, days).filter(({ first, last }) => last - first + 1 === days);
}

function longestRest(shifts: readonly Shift[], from: number, to: number): number {
  let longest = 0;
  let freeSince = from;
  for (const { start, end } of shifts) {
    if (start >= to) break;
    longest = Math.max(longest, start - freeSince);
    freeSince = Math.max(freeSince, end);
  }
  return Math.max(longest, to - freeSince);
}

export const weeklyRest: RuleDefinition<WeeklyRestRule> = {
  sentence: ({ who, hours, days = 7 }, period) =>
    `${whoWords(period, who)} has ${quantity(hours, 'hour')} of unbroken rest ${days === 7 ? 'each week' : `in each ${days} days`}`,
  check(rule, employee, { period, shiftsOf }) {
    const shifts = [...period.historyOf(employee), ...shiftsOf(employee)];
    return restBlocks(rule, period).flatMap(({ first, last }) => {
      const longest = longestRest(shifts, period.midnight(first), period.midnight(last + 1));
      if (longest >= Math.round(rule.hours * 60)) return [];
      return {
        amount: 1,
        text: `${nameOf(employee)} rests at most ${quantity(longest / 60, 'hour')} at a stretch (${datesWords(period.dates[first], period.dates[last])}); the rule is ${formatNumber(rule.hours)}`,
        places: placesOf(
          employee,
          shifts.filter(({ day }) => day >= first && day <= last),
        ),
      };
    });
  },
};
