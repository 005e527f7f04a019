import type { IsoDate } from '../../../src-shared/domain/calendar.ts';
import { stemOf } from '../input-file.ts';
import type { Sheet } from '../sheets/sheet.ts';
import { fold } from '../values/fold.ts';
import { gridColumns } from './columns.ts';
import type { DayHeader } from './day-headers.ts';
import { datesOfHeader } from './grid-dates.ts';
import { roleOfHeading } from './headings.ts';
import type { Reading, Table } from './reading.ts';
import { titleDates } from './title-dates.ts';

const TITLE_ROWS = 12;

function isNameHeading(cell: string): boolean {
  return ['name', 'lastName', 'id'].includes(roleOfHeading(cell) ?? '');
}

/** Rows above and below the days that head the names, or the halves of a day. */
function headerRowsOf({ rows }: Sheet, { top, bottom, days }: DayHeader): number[] {
  const own = Array.from({ length: bottom - top + 1 }, (_, step) => top + step);
  const headsNames = (row: number): boolean =>
    rows[row]?.slice(0, days[0].index).some(isNameHeading) ?? false;
  const under = days.map(({ index }) => fold(rows[bottom + 1]?.[index] ?? ''));
  const headsHalves = under.every((word) => /^(start|from|in|end|to|out|finish)$/.test(word));
  const isBare = under.every((word, at) => !word || word === fold(rows[bottom][days[at].index] ?? ''));
  const below =
    headsHalves || (headsNames(bottom + 1) && (isBare || !own.some(headsNames))) ? [bottom + 1] : [];
  return [
    ...([...own, ...below].some(headsNames) || !headsNames(top - 1) ? [] : [top - 1]),
    ...own,
    ...below,
  ];
}

/** Where dates stand over every second or third column, as when merged cells are saved as CSV, each takes those after it. */
function widened(days: NonNullable<Table['days']>): NonNullable<Table['days']> {
  const step = days.length > 2 ? days[1].index - days[0].index : 1;
  if (step > 3 || days.some(({ index }, at) => index !== days[0].index + at * step)) return days;
  return days.flatMap(({ index, date }) =>
    Array.from({ length: step }, (_, extra) => ({ index: index + extra, date })),
  );
}

/** The row under the dates, if it heads the same parts of every day: `AM | PM`, or `E | L | N`. */
function labelsUnder(
  { rows }: Sheet,
  { bottom }: DayHeader,
  days: NonNullable<Table['days']>,
): string[] | undefined {
  const row = rows[bottom + 1] ?? [];
  const perDay = days.findIndex(({ date }) => date !== days[0].date);
  if (perDay < 2 || row.slice(0, days[0].index).some((cell) => cell.trim() && !roleOfHeading(cell)))
    return undefined;
  return days.every(({ index }, at) => row[index]?.trim() && row[index] === row[days[at % perDay].index])
    ? row
    : undefined;
}

/** A grid whose rows are shifts or posts, with people in its cells. */
export function isByShift({ rows }: Sheet, { top, bottom, days }: DayHeader): boolean {
  const headings = rows.slice(top, bottom + 1).flatMap((row) => row.slice(0, days[0].index));
  return !headings.some(isNameHeading) && headings.some((cell) => /^shifts?$/i.test(cell.trim()));
}

/** The texts above a header, back to the last row of the grid before it. */
export function titleTexts({ rows }: Sheet, { top, bottom, days }: DayHeader, floor: number): string[] {
  const above = rows.slice(Math.max(floor, top - TITLE_ROWS), top);
  const lastFull = floor > 0 ? above.findLastIndex((row) => new Set(row.filter(Boolean)).size > 3) : -1;
  const corner = rows.slice(top, bottom + 1).flatMap((row) => row.slice(0, days[0].index));
  return [...above.slice(lastFull + 1).flat(), ...corner].filter(Boolean);
}

/** The grids of people × dates on a sheet. `previous` is the last date of the sheet before. */
export function gridTables(
  sheet: Sheet,
  headers: readonly DayHeader[],
  reading: Reading,
  previous?: IsoDate,
): Table[] {
  const names = [sheet.name, stemOf(reading.fileName)].map((name) => titleDates([name]));
  let top: ReturnType<typeof titleDates> | undefined;
  return headers.map((header, at) => {
    const own = titleDates(titleTexts(sheet, header, at > 0 ? headers[at - 1].bottom + 1 : 0));
    top ??= own;
    // A title further off dates the first grid; later ones take only their year from it.
    const others = at > 0 ? [top, ...names].map(({ years }) => ({ years, dates: [], months: [] })) : names;
    const titles = [
      own,
      ...(previous && at === 0 ? [names[0], { ...names[1], dates: [], months: [] }] : others),
    ];
    const dates = datesOfHeader({ sheet, header, titles, previous }, reading);
    let days = widened(
      header.days.flatMap(({ index }, day) => (dates[day] ? [{ index, date: dates[day] }] : [])),
    );
    previous = days.at(-1)?.date ?? previous;

    const labels = labelsUnder(sheet, header, days);
    const headerRows = [...new Set([...headerRowsOf(sheet, header), ...(labels ? [header.bottom + 1] : [])])];
    const next = headers[at + 1];
    const frame = {
      sheet,
      headerRows,
      first: Math.max(...headerRows) + 1,
      end: next ? headerRowsOf(sheet, next)[0] : sheet.rows.length,
    };
    if (labels) days = days.map((day) => ({ ...day, label: labels[day.index] }));
    const taken = [...new Set([...header.days, ...days].map(({ index }) => index))].sort(
      (one, other) => one - other,
    );
    return {
      sheet,
      header: header.bottom,
      first: frame.first,
      end: frame.end,
      columns: gridColumns(frame, taken, reading),
      days,
    };
  });
}
