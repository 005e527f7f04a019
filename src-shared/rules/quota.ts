import { z } from 'zod';
import { weekendOf } from '../domain/calendar.ts';
import { selectorsOf, type Selection } from '../domain/fields.ts';
import { selects, type Period, type Shift } from '../domain/period.ts';
import { nameOf } from '../domain/name.ts';
import type { Employee } from '../domain/problem.ts';
import { datesWords, formatNumber, quantity, selectionWords } from '../domain/words.ts';
import { placesOf, type Breach, type Worked } from './rule-definition.ts';

export const unitField = z.enum(['shifts', 'hours', 'weekends']);
export type Unit = z.infer<typeof unitField>;

export const UNIT_NOUNS: Record<Unit, string> = { shifts: 'shift', hours: 'hour', weekends: 'weekend' };
/** Totals are whole numbers, so hours are counted in minutes. */
export const UNIT_SIZES: Record<Unit, number> = { shifts: 1, hours: 60, weekends: 1 };

export interface Days {
  first: number;
  last: number;
}

/** Limits on one person's total over some days. The workload, contract, average and fairness rules all set these. */
export interface Quota extends Days {
  unit: Unit;
  shifts: Selection;
  /** In shifts, minutes or weekends. */
  min: number;
  max: number;
}

/** A selector that names no days means Saturday and Sunday when weekends are counted. */
export function weekendSelection(selection: Selection): Selection {
  return selectorsOf(selection).map((selector) =>
    selector.weekdays || selector.dates ? selector : { ...selector, weekdays: ['Sat', 'Sun'] },
  );
}

export function countedSelection(unit: Unit, selection: Selection): Selection {
  return unit === 'weekends' ? weekendSelection(selection) : selection;
}

export function totalOf(unit: Unit, shifts: readonly Shift[]): number {
  if (unit === 'shifts') return shifts.length;
  if (unit === 'hours') return shifts.reduce((sum, { minutes }) => sum + minutes, 0);
  return new Set(shifts.map(({ date }) => weekendOf(date))).size;
}

/** The period cut into blocks of `length` days from its start. The last may be shorter. */
export function blocksOf(period: Period, length: number): Days[] {
  const { days } = period.problem;
  return Array.from({ length: Math.ceil(days / length) }, (_, index) => ({
    first: index * length,
    last: Math.min(days, (index + 1) * length) - 1,
  }));
}

/** `3 Night shifts`, or `40 hours on Night shifts`, from an amount in words and its plain noun. */
export function countedWords(period: Period, amount: string, unit: Unit, selection: Selection): string {
  if (!selection) return amount;
  if (unit !== 'shifts') return `${amount} on ${selectionWords(period, selection)}`;
  return amount.replace(/shifts?$/, (noun) => selectionWords(period, selection, noun as 'shift' | 'shifts'));
}

/** Checks quotas. `limitWords` ends the sentence, given the limit that was passed, such as "at most 3". */
export function checkQuotas(
  quotas: readonly Quota[],
  employee: Employee,
  { period, shiftsOf }: Worked,
  limitWords: (limit: string) => string,
): Breach[] {
  return quotas.flatMap(({ unit, shifts: selection, first, last, min, max }) => {
    const counted = countedSelection(unit, selection);
    const shifts = shiftsOf(employee).filter(
      (shift) => shift.day >= first && shift.day <= last && selects(counted, shift),
    );
    const total = totalOf(unit, shifts);
    if (total >= min && total <= max) return [];
    const size = UNIT_SIZES[unit];
    const work = countedWords(period, quantity(total / size, UNIT_NOUNS[unit]), unit, selection);
    const whole = first === 0 && last === period.problem.days - 1;
    const when = whole ? '' : ` (${datesWords(period.dates[first], period.dates[last])})`;
    const limit =
      total > max ? `at most ${formatNumber(max / size)}` : `at least ${formatNumber(min / size)}`;
    return {
      amount: Math.max(total - max, min - total) / size,
      text: `${nameOf(employee)} works ${work}${when}; ${limitWords(limit)}`,
      places:
        total > max
          ? placesOf(employee, shifts)
          : [{ employee: employee.id, ...(whole ? {} : { date: period.dates[first] }) }],
    };
  });
}
