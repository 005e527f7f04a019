import { z } from 'zod';
import { formatDate, weekendOf } from '../domain/calendar.ts';
import { ruleFields, selectionField } from '../domain/fields.ts';
import { selects, type Period } from '../domain/period.ts';
import { nameOf } from '../domain/name.ts';
import type { Employee } from '../domain/problem.ts';
import { selectionWords, whoWords } from '../domain/words.ts';
import { weekendSelection } from './quota.ts';
import type { RuleDefinition } from './rule-definition.ts';

export const completeWeekendSchema = z.strictObject({
  kind: z.literal('completeWeekend'),
  ...ruleFields,
  shifts: selectionField,
});
export type CompleteWeekendRule = z.infer<typeof completeWeekendSchema>;

/** Neighbouring days of one weekend, both known and not both history. */
export function weekendDayPairs(
  rule: CompleteWeekendRule,
  employee: Employee,
  period: Period,
): [number, number][] {
  const selection = weekendSelection(rule.shifts);
  const isWeekend = (date: string): boolean =>
    period.problem.shiftTypes.some(({ id }) => selects(selection, period.shiftAt(date, id)));
  const known = period.knownDays(employee);
  const pairs: [number, number][] = [];
  for (let day = Math.max(-1, known.first); day < known.last; day++) {
    const [date, next] = [period.dates[day] ?? period.dateOf(day), period.dates[day + 1]];
    if (isWeekend(date) && isWeekend(next) && weekendOf(date) === weekendOf(next)) pairs.push([day, day + 1]);
  }
  return pairs;
}

export const completeWeekend: RuleDefinition<CompleteWeekendRule> = {
  sentence: ({ who, shifts }, period) =>
    `${whoWords(period, who)} works all of a weekend${shifts ? ` (${selectionWords(period, shifts)})` : ''} or none of it`,
  check(rule, employee, { period, shiftsOf }) {
    const selection = weekendSelection(rule.shifts);
    const shifts = [...period.historyOf(employee), ...shiftsOf(employee)];
    const worked = new Set(shifts.filter((shift) => selects(selection, shift)).map(({ day }) => day));
    return weekendDayPairs(rule, employee, period)
      .filter(([first, second]) => worked.has(first) !== worked.has(second))
      .map((days) => {
        const [on, off] = (worked.has(days[0]) ? days : days.toReversed()).map((day) =>
          formatDate(period.dateOf(day)),
        );
        return {
          amount: 1,
          text: `${nameOf(employee)} has a split weekend: works ${on} but not ${off}`,
          places: days
            .filter((day) => day >= 0)
            .map((day) => ({ employee: employee.id, date: period.dates[day] })),
        };
      });
  },
};
