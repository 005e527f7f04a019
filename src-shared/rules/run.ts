import { z } from 'zod';
import { countField, idField, ruleFields } from '../domain/fields.ts';
import { listField } from '../domain/list-field.ts';
import type { Period, Shift } from '../domain/period.ts';
import { nameOf } from '../domain/name.ts';
import { datesWords, quantity, rangeWords, typesWords, whoWords } from '../domain/words.ts';
import type { Breach, RuleDefinition } from './rule-definition.ts';

export const runSchema = z.strictObject({
  kind: z.literal('run'),
  ...ruleFields,
  of: z.union([z.enum(['work', 'off']), listField(idField, { min: 1 })]),
  min: countField.optional(),
  max: countField.optional(),
});
export type RunRule = z.infer<typeof runSchema>;

/** Whether a shift makes its date a day of the run, or for days off, ends one. */
export function marksDay({ of }: RunRule, shift: Shift): boolean {
  return typeof of === 'string' || of.includes(shift.type.id);
}

function runWords({ of }: RunRule, period: Period, days: string): string {
  if (of === 'off') return `has ${days} off in a row`;
  return `works ${of === 'work' ? '' : `${typesWords(period, of)} `}${days} in a row`;
}

export const run: RuleDefinition<RunRule> = {
  sentence: (rule, period) =>
    `${whoWords(period, rule.who)} ${runWords(rule, period, rangeWords(rule.min, rule.max, 'day'))}`,
  shiftTypes: ({ of }) => (typeof of === 'string' ? [] : of),
  fault: ({ min, max }) => (min === undefined && max === undefined ? 'needs a min or a max' : undefined),
  check(rule, employee, { period, shiftsOf }) {
    const { min = 0, max = Infinity } = rule;
    const known = period.knownDays(employee);
    if (known.last < 0) return [];
    const shifts = [...period.historyOf(employee), ...shiftsOf(employee)];
    const marked = new Set(shifts.filter((shift) => marksDay(rule, shift)).map(({ day }) => day));
    const inRun = (day: number): boolean => marked.has(day) !== (rule.of === 'off');
    const breaches: Breach[] = [];
    let start = Math.max(0, known.first);
    while (start > known.first && inRun(start - 1)) start--;
    for (let first = start; first <= known.last; first++) {
      if (!inRun(first)) continue;
      let last = first;
      while (last < known.last && inRun(last + 1)) last++;
      const length = last - first + 1;
      const mayGoOn = first === known.first || last === known.last;
      // Days of excess that lie in history are not reported again.
      const over = Math.min(length - max, last + 1);
      const amount = Math.max(over, mayGoOn ? 0 : min - length);
      if (amount > 0) {
        const dates = period.dates.slice(Math.max(0, first), Math.max(0, last) + 1);
        breaches.push({
          amount,
          text: `${nameOf(employee)} ${runWords(rule, period, quantity(length, 'day'))} (${datesWords(period.dateOf(first), period.dateOf(last))}); the rule is ${over > 0 ? `at most ${max}` : `at least ${min}`}`,
          places: dates.map((date) => ({ employee: employee.id, date })),
        });
      }
      first = last;
    }
    return breaches;
  },
};
