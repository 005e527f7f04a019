import { dayNumber } from '../../../src-shared/domain/calendar.ts';
import { FILE_LIMITS } from '../../../src-shared/files/limits.ts';
import { DATE_ORDERS } from '../../../src-shared/files/vocabulary.ts';
import type { Sheet } from '../sheets/sheet.ts';
import { cached } from '../values/cached.ts';
import { weekdayOfWord } from '../values/calendar-words.ts';
import { readDateText, type DateText } from '../values/date-text.ts';
import { fold } from '../values/fold.ts';
import { roleOfHeading } from './headings.ts';

/** What the headings say of one day column. */
export interface DayColumn {
  index: number;
  date?: DateText;
  /** The day of the month. */
  day?: number;
  /** 0 is Monday. */
  weekday?: number;
}

/** The rows, `top` to `bottom`, that head a grid's days. */
export interface DayHeader {
  top: number;
  bottom: number;
  days: DayColumn[];
}

type DayCell = Omit<DayColumn, 'index'> & { word?: string };

/** Short names clash between languages, so a row of them is matched as a whole. */
const WEEKS = [
  'mon tue wed thu fri sat sun',
  'mo di mi do fr sa so',
  'lun mar mer jeu ven sam dim',
  'lun mar mie jue vie sab dom',
  'lun mar mer gio ven sab dom',
  'ma di wo do vr za zo',
  'man tis ons tor fre lor son',
  'po ut st ct pa so ne',
  'пн вт ср чт пт сб вс',
  '月 火 水 木 金 土 日',
  '一 二 三 四 五 六 日',
].map((week) => week.split(' '));

function readDayCell(text: string): DayCell | undefined {
  if (text.length > 60) return undefined;
  const date = readDateText(text);
  if (date) return { date, weekday: date.weekday };
  const [, before, day, after] =
    /^(\p{L}+)? ?(?:(\d\d?)(?:st|nd|rd|th)?)? ?(\p{L}+)?$/u.exec(fold(text)) ?? [];
  const word = before ?? after;
  if ((before && after) || (!word && !day) || Number(day) > 31 || Number(day) === 0) return undefined;
  return word && word.length > 3 && weekdayOfWord(word) === undefined
    ? undefined
    : { day: day ? Number(day) : undefined, word };
}

/** Neighbours that are the same cell, merged over the columns of one day, count once. */
function distinct<Value>(values: readonly Value[]): Value[] {
  return values.filter((value, index) => value !== values[index - 1]);
}

function mostlyRise(values: readonly number[], isStep: (from: number, to: number) => boolean): boolean {
  const steps = values.slice(1).filter((value, index) => isStep(values[index], value)).length;
  return steps >= 0.7 * (values.length - 1);
}

function areDates(cells: readonly DayCell[]): boolean {
  return DATE_ORDERS.some((order) => {
    const days = cells.map(({ date }) => {
      const parts = date?.readings[order];
      return parts ? Date.UTC(parts.year ?? 2027, parts.month - 1, parts.day) / 86_400_000 : NaN;
    });
    const newYear = dayNumber('2027-01-01') - dayNumber('2027-12-31');
    return mostlyRise(days, (from, to) => (to > from && to - from <= 4) || to - from === newYear);
  });
}

/** The weekdays of a row such as `M T W T F S S`, if its words follow each other as a week's do. */
function weekdaysOf(words: readonly string[]): number[] | undefined {
  const plain = words.map(weekdayOfWord);
  const follows = (from: number, to: number): boolean => to === (from + 1) % 7 || (from >= 4 && to === 0);
  for (const week of WEEKS) {
    for (const length of [7, 5]) {
      const fits = (word: string, day: number): boolean =>
        week[day].startsWith(word) || word.startsWith(week[day]);
      const start = [0, 1, 2, 3, 4, 5, 6].find((first) =>
        words.every((word, at) => fits(word, (first + at) % length)),
      );
      if (start !== undefined) return words.map((_, at) => (start + at) % length);
    }
  }
  const isWeek = plain.every((day) => day !== undefined) && words.every((word) => word.length > 2);
  return isWeek && mostlyRise(plain as number[], follows) ? (plain as number[]) : undefined;
}

function weekdayColumns(row: readonly string[], found: (DayCell & DayColumn)[]): DayColumn[] | undefined {
  const worded = found.filter(({ word }) => word);
  // Short words at the edges, such as "ID" or "Hrs", are other columns' headings.
  for (const [left, right] of [0, 1, 2, 3].flatMap((cut) =>
    [0, 1, 2, 3, 4, 5].map((other) => [cut, other]),
  )) {
    const cells = worded.slice(left, worded.length - right);
    if (cells.length < Math.max(5, worded.length - left - right)) continue;
    for (const merged of [false, true]) {
      const own = cells.filter(({ index }, at) => !merged || at === 0 || row[index] !== row[index - 1]);
      const weekdays = own.length >= 5 && weekdaysOf(own.map(({ word }) => word as string));
      if (weekdays)
        return cells.map(({ index, day }) => ({
          index,
          day,
          weekday: weekdays[own.findLastIndex((cell) => cell.index <= index)],
        }));
    }
  }
  return undefined;
}

/** A date over the names, such as the first of the week or month, is a title and not the day before the next. */
function withoutCorner(dated: DayColumn[]): DayColumn[] {
  if (dated.length < 4 || dated[2].date === dated[3].date) return dated;
  const [corner, first] = dated;
  const [from, to] = [corner, first].map(({ date }) =>
    date?.text.match(/^\d{4}-\d\d-\d\d$/) ? dayNumber(date.text) : NaN,
  );
  const isApart = (corner.index === 0 || first.index - corner.index > 1) && Math.abs(to - from - 1) > 0;
  return corner.date === first.date || isApart ? dated.slice(1) : dated;
}

function dayColumnsOf(
  row: readonly string[],
  read: (text: string) => DayCell | undefined,
): DayColumn[] | undefined {
  const cells = row.map((text) => (text ? read(text) : undefined));
  const isWeek = new Set(cells.map((cell) => cell?.word).filter(Boolean)).size >= 4;
  if (!isWeek && !cells.some((cell) => cell?.date ?? cell?.day)) return undefined;
  const having = (test: (cell: DayCell) => unknown): (DayCell & DayColumn)[] =>
    cells.flatMap((cell, index) => (cell && test(cell) ? [{ ...cell, index }] : []));
  const once = (test: (cell: DayCell) => unknown): DayCell[] =>
    distinct(cells.filter((cell) => cell && test(cell))) as DayCell[];

  const dates = once(({ date }) => date);
  const isNamed = (): boolean =>
    row.some((text) => roleOfHeading(text) === 'name') && dates.every(({ date }) => date?.readings.dmy?.year);
  if (dates.length > 0 && ((dates.length >= 3 && areDates(dates)) || isNamed()))
    return withoutCorner(having(({ date }) => date));
  const numbers = once(({ day }) => day).map(({ day }) => day as number);
  const areDays =
    numbers.length >= 5 &&
    mostlyRise(numbers, (from, to) => to === from + 1 || (from >= 28 && to === 1)) &&
    new Set(numbers).size >= Math.min(numbers.length, 20);
  const weekdays = isWeek
    ? weekdayColumns(
        row,
        having(({ word }) => word),
      )
    : undefined;
  if (weekdays)
    return areDays
      ? weekdays.filter(({ day }) => day)
      : weekdays.map(({ index, weekday }) => ({ index, weekday }));
  return areDays ? having(({ day, word }) => day && !word) : undefined;
}

function joined(upper: DayColumn[], lower: DayColumn[]): DayColumn[] {
  const rank = (days: DayColumn[]): number => (days[0].date ? 2 : days[0].day ? 1 : 0);
  const [main, other] = rank(lower) > rank(upper) ? [lower, upper] : [upper, lower];
  const byIndex = new Map(other.map((day) => [day.index, day]));
  return main.map((day) => ({ ...day, weekday: day.weekday ?? byIndex.get(day.index)?.weekday }));
}

/** Every header of days on a sheet: there are several where weeks stand one under another. */
export function findDayHeaders({ rows }: Sheet): DayHeader[] {
  const read = cached(readDayCell);
  const headers: DayHeader[] = [];
  for (const [index, row] of rows.entries()) {
    const last = headers.at(-1);
    if (index - (last?.bottom ?? 0) > FILE_LIMITS['rows under one row of dates']) break;
    const days = dayColumnsOf(row, read);
    if (!days?.length) continue;
    if (last?.bottom === index - 1 && index - last.top < 3)
      Object.assign(last, { bottom: index, days: joined(last.days, days) });
    else headers.push({ top: index, bottom: index, days });
  }
  // Shifts such as 7-3, 8-3, 9-3 can pass for dates, but then not for as many as the first header has.
  const isLike = ({ days }: DayHeader): boolean =>
    days.length >= Math.min(5, headers[0].days.length) || days.every(({ date }) => date?.readings.dmy?.year);
  return headers.filter(isLike);
}
