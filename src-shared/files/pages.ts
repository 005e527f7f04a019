import { formatDate, weekdayOf, type IsoDate } from '../domain/calendar.ts';
import { sum } from '../domain/sum.ts';
import { formatNumber, periodWords } from '../domain/words.ts';
import { WALL_FILLS, type Wall, type WallCell, type WallRow } from './wall.ts';

/** A table that starts on a page of its own. Its first row is repeated on the pages that it runs on to. */
export interface PageTable {
  title: string;
  subtitle: string;
  header: WallCell[];
  rows: WallCell[][];
  /** Whether its last column holds hours. */
  byPerson: boolean;
}

export function dateFill(date: IsoDate): string {
  return ['Sat', 'Sun'].includes(weekdayOf(date)) ? WALL_FILLS.weekend : WALL_FILLS.header;
}

export function legendLine({ code, name, times }: Wall['legend'][number]): string {
  return `${code} = ${name === code || name === times ? '' : `${name} `}${times}`;
}

function tableOf(wall: Wall, first: number, length: number, byPerson: boolean): PageTable {
  const dates = wall.dates.slice(first, first + length);
  const heading = (text: string): WallCell => ({ lines: [text], fill: WALL_FILLS.header });
  const cellsOf = ({ label, fill, cells }: WallRow): WallCell[] => [
    { lines: label.split('\n'), fill },
    ...cells.slice(first, first + length),
  ];
  const hours = (minutes: number[]): string => formatNumber(sum(minutes.slice(first, first + length)) / 60);
  const days = dates.map((date) => ({
    lines: length > 7 ? formatDate(date).split(/ (.*)/, 2) : [formatDate(date)],
    fill: dateFill(date),
  }));
  const rows = byPerson
    ? [
        ...wall.people.map((row) => [...cellsOf(row), { lines: [hours(row.minutes)] }]),
        ...wall.totals.map((row) => [...cellsOf(row), { lines: [] }]),
      ]
    : wall.shifts.map(cellsOf);
  const header = byPerson ? [heading('Name'), ...days, heading('Hours')] : [heading('Shift'), ...days];
  return {
    title: wall.title,
    subtitle: `${periodWords(dates)}, by ${byPerson ? 'person' : 'shift'}`,
    header,
    rows,
    byPerson,
  };
}

/** Cuts a wall into what fits across a landscape page: a week, or two where the cells hold only a code. */
export function pageTables(wall: Wall): PageTable[] {
  const cut = (length: number, byPerson: boolean): PageTable[] =>
    Array.from({ length: Math.ceil(wall.dates.length / length) }, (_, page) =>
      tableOf(wall, page * length, length, byPerson),
    );
  return [
    ...cut(wall.showsTasks || wall.dates.length <= 7 ? 7 : 14, true),
    ...(wall.shifts.length > 0 ? cut(7, false) : []),
  ];
}
