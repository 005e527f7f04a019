import type { IsoDate } from '../domain/calendar.ts';
import { nameOf } from '../domain/name.ts';
import { byStart, periodOf, type Period } from '../domain/period.ts';
import type { Employee, Problem } from '../domain/problem.ts';
import type { Assignment, Roster } from '../domain/roster.ts';
import { shiftLook, type ShiftLook } from '../domain/shift-look.ts';
import { periodWords } from '../domain/words.ts';

export interface WallCell {
  lines: string[];
  /** Pale enough for black text. */
  fill?: string;
}

export interface WallRow {
  label: string;
  fill?: string;
  cells: WallCell[];
}

interface PersonLine extends WallRow {
  id: string;
  /** For each date. */
  minutes: number[];
  shifts: number[];
}

/** A roster laid out for reading: the one source of the workbook, the PDF and the printed page. */
export interface Wall {
  title: string;
  period: string;
  dates: readonly IsoDate[];
  people: PersonLine[];
  /** Head counts of each shift type. */
  totals: WallRow[];
  shifts: WallRow[];
  legend: (ShiftLook & { start: string; end: string; fill: string })[];
  /** Whether cells name a task beside the shift, and so need more room. */
  showsTasks: boolean;
}

export const WALL_FILLS = {
  header: '#e2e8f0',
  weekend: '#cbd5e1',
  away: '#f1f5f9',
  rule: '#94a3b8',
} as const;

function pale(colour: string): string {
  const channels = [1, 3, 5].map((at) =>
    Math.round(255 - 0.3 * (255 - parseInt(colour.slice(at, at + 2), 16))),
  );
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Two tasks of one name are told apart by their ids. */
function taskLabels({ tasks }: Problem): Map<string, string> {
  const isShared = (name: string, id: string): boolean =>
    tasks.some(
      (other) =>
        other.id !== id &&
        [other.id, nameOf(other)].some((text) => oneLine(text).toLowerCase() === name.toLowerCase()),
    );
  return new Map(
    tasks.map((task) => [
      task.id,
      isShared(oneLine(nameOf(task)), task.id) ? task.id : oneLine(nameOf(task)),
    ]),
  );
}

function absences(period: Period): Map<Employee, Map<IsoDate, string>> {
  const away = new Map<Employee, Map<IsoDate, string>>();
  for (const rule of period.problem.rules) {
    if (rule.kind !== 'leave' || rule.weight !== undefined) continue;
    for (const employee of period.boundBy(rule)) {
      const days = away.get(employee) ?? new Map<IsoDate, string>();
      // Why someone is away is not for the wall.
      for (const date of period.dates) if (date >= rule.from && date <= rule.to) days.set(date, 'Leave');
      away.set(employee, days);
    }
  }
  return away;
}

function personLines(period: Period, roster: Roster, staff: readonly Employee[]): PersonLine[] {
  const { problem, dates } = period;
  const labels = taskLabels(problem);
  const away = absences(period);
  const byPerson = Map.groupBy(roster, ({ employee }) => employee);
  const shiftOf = ({ date, shift }: Assignment): ReturnType<Period['shiftAt']> => period.shiftAt(date, shift);
  const line = ({ shift, task }: Assignment): string =>
    shiftLook(problem, shift).code + (labels.size > 1 ? ` · ${labels.get(task)}` : '');
  return staff.map((employee) => {
    const own = (byPerson.get(employee.id) ?? []).sort((one, other) => byStart(shiftOf(one), shiftOf(other)));
    const byDate = Map.groupBy(own, ({ date }) => date);
    const days = dates.map((date) => byDate.get(date) ?? []);
    const cells = days.map((work, day): WallCell => {
      if (work.length > 0)
        return { lines: work.map(line), fill: pale(shiftLook(problem, work[0].shift).colour) };
      const absence = away.get(employee)?.get(dates[day]);
      return absence ? { lines: [absence], fill: WALL_FILLS.away } : { lines: [] };
    });
    const minutes = days.map((work) => work.reduce((sum, one) => sum + shiftOf(one).minutes, 0));
    return {
      id: employee.id,
      label: nameOf(employee),
      cells,
      minutes,
      shifts: days.map((work) => work.length),
    };
  });
}

function shiftRows(period: Period, roster: Roster): WallRow[] {
  const { problem, dates } = period;
  const byShift = Map.groupBy(roster, ({ date, shift }) => period.shiftAt(date, shift));
  return problem.shiftTypes.flatMap((type) =>
    problem.tasks.flatMap((task) => {
      const look = shiftLook(problem, type.id);
      const cells = dates.map((date): WallCell => {
        const shift = period.shiftAt(date, type.id);
        const work = (byShift.get(shift) ?? []).filter((one) => one.task === task.id);
        const names = work.map(({ employee }) => oneLine(nameOf(period.employees.get(employee) as Employee)));
        const missing = (period.slots.get(shift)?.get(task.id)?.min ?? 0) - work.length;
        return missing > 0
          ? { lines: [...names, `(${missing} missing)`], fill: '#fecaca' }
          : { lines: names };
      });
      const label = [
        `${oneLine(look.name)}${look.name === look.times ? '' : ` ${look.times}`}`,
        ...(problem.tasks.length > 1 ? [oneLine(nameOf(task))] : []),
      ].join('\n');
      return cells.some(({ lines }) => lines.length > 0) ? [{ label, fill: pale(look.colour), cells }] : [];
    }),
  );
}

/** With `person`, an employee's id, the wall shows that person alone. */
export function wallOf(problem: Problem, all: Roster, person?: string): Wall {
  const period = periodOf(problem);
  const { dates } = period;
  const last = dates[dates.length - 1];
  const roster = all.filter(({ employee }) => !person || employee === person);
  const working = new Set(roster.map(({ employee }) => employee));
  const isShown = ({ id, from = '', until = last }: Employee): boolean =>
    person ? id === person : working.has(id) || (from <= last && until >= problem.start);
  const legend = problem.shiftTypes.map(({ id, start, end }) => ({
    ...shiftLook(problem, id),
    start,
    end,
    fill: pale(shiftLook(problem, id).colour),
  }));
  const counts = Map.groupBy(roster, ({ date, shift }) => date + shift);
  const totals = (person ? [] : problem.shiftTypes).map(({ id }, index) => ({
    label: `Total ${legend[index].code}`,
    fill: legend[index].fill,
    cells: dates.map((date) => ({ lines: [String(counts.get(date + id)?.length ?? 0)] })),
  }));
  return {
    title: problem.name || 'Roster',
    period: periodWords(dates),
    dates,
    people: personLines(period, roster, problem.employees.filter(isShown)),
    totals,
    shifts: person ? [] : shiftRows(period, roster),
    legend,
    showsTasks: problem.tasks.length > 1,
  };
}
