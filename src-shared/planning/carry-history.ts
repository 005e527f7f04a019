import { addDays } from '../domain/calendar.ts';
import { firstKnownDate } from '../domain/history.ts';
import type { Problem } from '../domain/problem.ts';
import type { Assignment, Roster } from '../domain/roster.ts';
import type { Rule } from '../rules/schema.ts';
import { idsOf } from './ids.ts';
import { lastDateOf, type Week } from './week.ts';

/** Enough for any rest, and for runs of usual length. */
const LEAST_DAYS = 16;
const FAIRNESS_DAYS = 12 * 7;
export const MOST_HISTORY_DAYS = 104 * 7;

function reachOf(rule: Rule): number {
  if (rule.kind === 'averageHours') return rule.weeks * 7;
  if (rule.kind === 'run') return Math.max(rule.min ?? 0, rule.max ?? 0) + 1;
  return rule.kind === 'fairShare' ? FAIRNESS_DAYS : 0;
}

/** How many days back the problem's rules look. */
export function historyReach({ rules }: Problem): number {
  return Math.min(
    MOST_HISTORY_DAYS,
    rules.reduce((most, rule) => Math.max(most, reachOf(rule)), LEAST_DAYS),
  );
}

/** Past work in the terms of a later problem. The task matters to no rule, so a vanished one is stood in for. */
function translate(work: Roster, problem: Problem): Assignment[] {
  const [staff, types, tasks] = [problem.employees, problem.shiftTypes, problem.tasks].map(idsOf);
  return work
    .filter(({ employee, shift }) => staff.has(employee) && types.has(shift) && tasks.size > 0)
    .map((entry) => (tasks.has(entry.task) ? entry : { ...entry, task: problem.tasks[0].id }));
}

/**
 * Fills in a problem's history from the weeks before it, given latest first and read only as far as needed.
 * A break between weeks, or a week that was never rostered, ends what is known. History that was entered
 * by hand or imported counts for the dates before those weeks.
 */
export function carryHistory(problem: Problem, earlier: Iterable<Week>): Problem {
  const horizon = addDays(problem.start, -historyReach(problem));
  const chain: Week[] = [];
  let known = problem.start;
  for (const week of earlier) {
    if (lastDateOf(week.problem) !== addDays(known, -1) || week.assignments.length === 0) break;
    chain.push(week);
    known = week.problem.start;
    if (known <= horizon) break;
  }
  if (chain.length === 0) return problem;

  const entered = [problem, ...chain.map((week) => week.problem)].find(
    (each) => firstKnownDate(each) < known,
  );
  const oldest = entered?.history.filter(({ date }) => date < known) ?? [];
  const first = entered ? firstKnownDate(entered) : known;
  const historyFrom = first > horizon ? first : horizon;
  const work = [oldest, ...chain.toReversed().map(({ assignments }) => assignments)].flat();
  return {
    ...problem,
    historyFrom,
    history: translate(
      work.filter(({ date }) => date >= historyFrom),
      problem,
    ),
  };
}
