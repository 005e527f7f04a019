import { addDays, daysBetween, type IsoDate } from '../../src-shared/domain/calendar.ts';
import { periodOf } from '../../src-shared/domain/period.ts';
import type { Problem } from '../../src-shared/domain/problem.ts';
import { cellKey, type Roster } from '../../src-shared/domain/roster.ts';
import { compile, type Model } from './model/model.ts';

/** Moves a roster that lies wholly before a problem's period forward by whole weeks, so that it starts in it. */
export function movedToPeriod(roster: Roster, problem: Problem): Roster {
  if (roster.length === 0 || roster.some(({ date }) => date >= problem.start)) return roster;
  const first = roster.reduce((earliest, { date }) => (date < earliest ? date : earliest), problem.start);
  const days = Math.ceil(daysBetween(first, problem.start) / 7) * 7;
  return roster.map((assignment) => ({ ...assignment, date: addDays(assignment.date, days) }));
}

/** Compiles a problem in which the days before `frozenBefore` stay as a roster has them. */
export function compileWithPast(problem: Problem, roster: Roster, frozenBefore: IsoDate | undefined): Model {
  if (!frozenBefore || frozenBefore <= problem.start) return compile(problem);
  const { employees, shiftTypes, tasks } = periodOf(problem);
  const past = roster.filter(
    ({ employee, date, shift, task }) =>
      date >= problem.start &&
      date < frozenBefore &&
      employees.has(employee) &&
      shiftTypes.has(shift) &&
      tasks.has(task),
  );
  const pins = new Map([...problem.pins, ...past].map((pin) => [cellKey(pin), pin]));
  return compile({ ...problem, pins: [...pins.values()] }, daysBetween(problem.start, frozenBefore));
}
