import { addDays, daysBetween, type IsoDate } from '../domain/calendar.ts';
import { selectorsOf } from '../domain/fields.ts';
import { parseProblem } from '../domain/parse-problem.ts';
import { periodOf } from '../domain/period.ts';
import { isAway } from '../domain/presence.ts';
import type { Cover, Problem } from '../domain/problem.ts';
import type { Roster } from '../domain/roster.ts';
import type { Rule } from '../rules/schema.ts';
import { carryHistory, historyReach } from './carry-history.ts';
import { removeEmployees } from './removal.ts';
import { isRecurring, narrowEach, selectionOf } from './selections.ts';
import { emptyWeek, type Week } from './week.ts';

/** For each date of a period, the dates of the next that repeat it. Weekdays always line up. */
function repeatsOf(last: Problem, days: number): Map<IsoDate, IsoDate[]> {
  const cycle = Math.max(7, last.days - (last.days % 7));
  const dates = Array.from({ length: days }, (_, day) => addDays(last.start, last.days + day));
  return Map.groupBy(dates, (date) =>
    addDays(last.start, last.days - cycle + ((daysBetween(last.start, date) - last.days) % cycle)),
  );
}

/** Demand that is given date by date throughout, as in imported periods, is repeated rather than lost. */
function nextCover(last: Problem, start: IsoDate, repeats: Map<IsoDate, IsoDate[]>): Cover[] {
  const cover = narrowEach(last.cover, 'dates', (date) => date >= start);
  if (cover.length > 0) return cover;
  return last.cover.flatMap((entry) => {
    const selectors = selectorsOf(entry.shifts)
      .map((selector) => ({ ...selector, dates: selector.dates?.flatMap((date) => repeats.get(date) ?? []) }))
      .filter(({ dates }) => dates?.length);
    return selectors.length > 0 ? [{ ...entry, shifts: selectionOf(selectors) }] : [];
  });
}

/** Snaps to a near half, so that a short week followed by a full one gives the first limit back. */
function scaled(limit: number, ratio: number): number {
  const exact = limit * ratio;
  const half = Math.round(exact * 2) / 2;
  return Math.abs(exact - half) < 0.05 ? half : Math.round(exact * 100) / 100;
}

/** A total for a whole period keeps its pace in a period of another length. */
function rescale(rule: Rule, ratio: number): Rule {
  if (rule.kind !== 'workload' || rule.per || ratio === 1 || !isRecurring(rule.shifts)) return rule;
  return {
    ...rule,
    ...(rule.min !== undefined && { min: scaled(rule.min, ratio) }),
    ...(rule.max !== undefined && { max: scaled(rule.max, ratio) }),
  };
}

/** Granted leave matters back to this date. Fair shares read it, or people would return from leave owing hours. */
export function leaveHorizon(problem: Problem): IsoDate {
  const readsPast = problem.rules.some(({ kind }) => kind === 'fairShare');
  return addDays(problem.start, readsPast ? -historyReach(problem) : 0);
}

/** What is left of some rules by the time that a problem starts. */
export function unexpiredRules(rules: readonly Rule[], problem: Problem): Rule[] {
  const horizon = leaveHorizon(problem);
  return narrowEach(rules, 'dates', (date) => date >= problem.start).filter(
    (rule) => rule.kind !== 'leave' || rule.to >= (rule.weight === undefined ? horizon : problem.start),
  );
}

function nextRoster(last: Roster, problem: Problem, repeats: Map<IsoDate, IsoDate[]>): Roster {
  const period = periodOf(problem);
  return last
    .flatMap((assignment) => (repeats.get(assignment.date) ?? []).map((date) => ({ ...assignment, date })))
    .filter(({ employee: id, date, shift: type, task }) => {
      const employee = period.employees.get(id);
      const shift = period.shiftAt(date, type);
      return (
        employee?.tasks.includes(task) &&
        period.slots.get(shift)?.has(task) &&
        !isAway(period, employee, shift)
      );
    });
}

export function withoutLeavers(week: Week): Week {
  const { employees, start } = week.problem;
  const leavers = employees.filter(({ until }) => until && until < start).map(({ id }) => id);
  return leavers.length > 0 ? removeEmployees(week, leavers) : week;
}

/**
 * The period after this one: the same staff, demand and recurring rules, less what has expired, with this
 * week as history and its roster, moved on, as a start. Pins and overrides stay behind.
 */
export function nextWeek(week: Week, days: number = week.problem.days): Week {
  const last = week.problem;
  const start = addDays(last.start, last.days);
  const repeats = repeatsOf(last, days);
  const { historyFrom, ...kept } = last;
  const moved = {
    ...kept,
    start,
    days,
    history: [],
    pins: [],
    cover: nextCover(last, start, repeats),
    rules: unexpiredRules(last.rules, { ...last, start }).map((rule) => rescale(rule, days / last.days)),
  };
  const problem = carryHistory(parseProblem(withoutLeavers(emptyWeek(moved)).problem), [week]);
  return { problem, assignments: nextRoster(week.assignments, problem, repeats), overrides: [] };
}
