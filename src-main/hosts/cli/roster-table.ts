import stringWidth from 'string-width';
import { formatDate } from '../../../src-shared/domain/calendar.ts';
import { nameOf } from '../../../src-shared/domain/name.ts';
import { byStart, periodOf, type Period, type Shift } from '../../../src-shared/domain/period.ts';
import type { Employee, Problem } from '../../../src-shared/domain/problem.ts';
import type { Assignment, Roster } from '../../../src-shared/domain/roster.ts';
import { formatNumber } from '../../../src-shared/domain/words.ts';
import { harmless } from './terminal.ts';

const DAY_OFF = '.';
const GUTTER = 2;
const NAME_WIDTH = 32;
/** Holds the place of each block's month. */
const MONTH_HEADING = 'Mmm yyyy';

/** Cells padded to one width, the two heading lines first. */
interface Column {
  cells: string[];
  width: number;
}

/** Measuring is slow, and most text needs none. */
function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

function column(texts: string[], align: 'left' | 'right' = 'left'): Column {
  const safe = texts.map(harmless);
  const widths = safe.map(widthOf);
  const width = Math.max(...widths);
  const pad = (text: string, index: number): string => {
    const spaces = ' '.repeat(width - widths[index]);
    return align === 'left' ? text + spaces : spaces + text;
  };
  return { cells: safe.map(pad), width: width + GUTTER };
}

function shortName(employee: Employee): string {
  const letters = [...nameOf(employee)];
  return letters.length > NAME_WIDTH ? `${letters.slice(0, NAME_WIDTH - 1).join('')}…` : letters.join('');
}

/** The task is named only for people who can do several. */
function cellText(period: Period, employee: Employee, work: Assignment[] = []): string {
  const shiftOf = ({ date, shift }: Assignment): Shift => period.shiftAt(date, shift);
  const texts = work
    .sort((first, second) => byStart(shiftOf(first), shiftOf(second)))
    .map(({ shift, task }) => (employee.tasks.every((own) => own === task) ? shift : `${shift}:${task}`));
  return texts.join('+') || DAY_OFF;
}

/** As many days as fit side by side, and whole weeks where one fits. */
function splitDays(days: Column[], room: number): Column[][] {
  const blocks: Column[][] = [];
  for (let first = 0; first < days.length; first += blocks[blocks.length - 1].length) {
    let [count, used] = [0, 0];
    while (first + count < days.length && (used += days[first + count].width) <= room) count++;
    if (count > 7 && first + count < days.length) count -= count % 7;
    blocks.push(days.slice(first, first + Math.max(1, count)));
  }
  return blocks;
}

/** People × days, in blocks no wider than `width`, with each person's hours after the last day. */
export function rosterTable(problem: Problem, roster: Roster, width: number): string[] {
  const period = periodOf(problem);
  const { employees } = problem;
  const byDate = Map.groupBy(roster, ({ date }) => date);
  const days = period.dates.map((date) => {
    const work = Map.groupBy(byDate.get(date) ?? [], ({ employee }) => employee);
    const cells = employees.map((employee) => cellText(period, employee, work.get(employee.id)));
    return column([...formatDate(date).split(' ').slice(0, 2), ...cells]);
  });
  const worked = period.shiftsByEmployee(roster);
  const hoursOf = ({ id }: Employee): number =>
    (worked.get(id) ?? []).reduce((sum, { minutes }) => sum + minutes, 0) / 60;
  const hours = column(['', 'Hours', ...employees.map(hoursOf).map(formatNumber)], 'right');
  const names = column(['', MONTH_HEADING, ...employees.map(shortName)]);

  let first = 0;
  return splitDays(days, width - names.width - hours.width + GUTTER).flatMap((block) => {
    const date = period.dates[first];
    first += block.length;
    const month = `${formatDate(date).split(' ')[2]} ${date.slice(0, 4)}`.padEnd(names.width - GUTTER);
    const columns = [
      { cells: names.cells.with(1, month) },
      ...block,
      ...(first === days.length ? [hours] : []),
    ];
    const lines = names.cells.map((_, row) =>
      columns.map(({ cells }) => cells[row]).join(' '.repeat(GUTTER)),
    );
    return [...lines, ''];
  });
}
