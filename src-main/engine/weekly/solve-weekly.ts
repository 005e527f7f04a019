import { addDays, daysBetween } from '../../../src-shared/domain/calendar.ts';
import type { Assignment } from '../../../src-shared/domain/roster.ts';
import type { Draft, SolveRequest } from '../../../src-shared/domain/solving.ts';
import { checkRoster } from '../../../src-shared/rules/check.ts';
import type { Control } from '../control.ts';
import { indices } from '../random.ts';
import { movedToPeriod } from '../start.ts';
import { outlookOf } from './outlook.ts';

/**
 * Plans one week at a time, each on its own outlook, and never goes back on a week. If it is cancelled or
 * out of time, the weeks that it has not reached keep what was planned for them on the last forecast.
 */
export function solveWeekly(
  request: SolveRequest,
  control: Control,
  solveWhole: (request: SolveRequest, control: Control) => Draft,
): Draft {
  const { problem, frozenBefore = problem.start } = request;
  const started = control.now();
  const seconds = (): number => (control.now() - started) / 1000;
  const weeks = indices(Math.ceil(problem.days / 7)).filter(
    (week) => 7 * (week + 1) > daysBetween(problem.start, frozenBefore),
  );
  const draftOf = (assignments: Assignment[]): Draft => {
    const { broken, gaps, cost } = checkRoster(problem, assignments);
    return { broken, gaps, cost, bound: null, seconds: seconds(), assignments };
  };
  // A week's share of the budget follows the number of weeks in its view.
  const weightOf = (week: number): number => Math.min(4, problem.days / 7 - week) + 0.5;
  const weightFrom = (first: number): number =>
    weeks.reduce((sum, week) => sum + (week >= first ? weightOf(week) : 0), 0);

  let last: Partial<Draft> = {};
  let assignments = [...movedToPeriod(request.from ?? [], problem)];
  for (const week of weeks) {
    const secondsLeft = request.seconds === undefined ? undefined : request.seconds - seconds();
    if (week > weeks[0] && (control.cancelled?.() || (secondsLeft ?? 1) <= 0)) break;
    const weekStart = addDays(problem.start, 7 * week);
    const part: SolveRequest = {
      ...request,
      problem: outlookOf(problem, week),
      from: assignments,
      frozenBefore: weekStart > frozenBefore ? weekStart : frozenBefore,
      seconds: secondsLeft && (secondsLeft * weightOf(week)) / weightFrom(week),
      steps: request.steps && Math.ceil((request.steps * weightOf(week)) / weightFrom(0)),
    };
    const draft = solveWhole(part, { ...control, onDraft: undefined });
    const atomicApplications =
      draft.atomicApplications === undefined
        ? undefined
        : draft.atomicApplications + (last.atomicApplications ?? 0);
    last = { ...draft, atomicApplications };
    assignments = draft.assignments;
    control.onDraft?.(draftOf(assignments));
  }
  return { ...last, ...draftOf(assignments) };
}
