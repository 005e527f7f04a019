import { addDays, daysBetween } from '../../../src-shared/domain/calendar.ts';
import type { Assignment } from '../../../src-shared/domain/roster.ts';
import { isGoal, type Faults } from '../../../src-shared/domain/score.ts';
import type { Budget, Draft, SolveRequest } from '../../../src-shared/domain/solving.ts';
import { sum } from '../../../src-shared/domain/sum.ts';
import { checkRoster } from '../../../src-shared/rules/check.ts';
import type { Control } from '../control.ts';
import { indices } from '../random.ts';
import { movedToPeriod } from '../start.ts';
import { goBack } from './go-back.ts';
import { knownPartOf, outlookOf } from './outlook.ts';

/** This much of the weeks' budget again is held back, for going back from the last of them. */
const RESERVE = 0.05;
/** Going back may take this much of the time that is left, or as much as the week had, whichever is more. */
const GOING_BACK_SHARE = 0.1;

/**
 * Plans one week at a time, each on its own outlook. It goes back on earlier weeks only where a week cannot
 * be mended without them. If it is cancelled or out of time, the weeks that it has not reached keep what
 * was planned for them on the last forecast.
 */
export async function solveWeekly(
  request: SolveRequest,
  control: Control,
  solveWhole: (request: SolveRequest, control: Control) => Draft,
): Promise<Draft> {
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
  const reserve = RESERVE * sum(weeks.map(weightOf));
  const weightFrom = (first: number): number =>
    reserve + sum(weeks.filter((week) => week >= first).map(weightOf));
  const secondsLeft = (): number | undefined => request.seconds && Math.max(0, request.seconds - seconds());
  const quiet = { ...control, onDraft: undefined };

  let last: Partial<Draft> = {};
  let assignments = [...movedToPeriod(request.from ?? [], problem)];
  let faults: Faults = { broken: 0, gaps: 0 };
  const notices: string[] = [];

  async function mendKnownPart(week: number, { seconds: had = 0, steps }: Budget): Promise<void> {
    const known = knownPartOf(problem, week);
    const end = addDays(known.start, known.days);
    const left = secondsLeft();
    const time = left && Math.min(left, known === problem ? left : Math.max(had, GOING_BACK_SHARE * left));
    if (time === 0) return;
    const roster = assignments.filter(({ date }) => date < end);
    const { seed, models } = request;
    const mended = await goBack(
      { problem: known, roster, frozenBefore, seed, models, seconds: time, steps },
      faults,
      quiet,
    );
    assignments = [...mended.assignments, ...assignments.filter(({ date }) => date >= end)];
    faults = mended.faults;
    if (mended.notice) notices.push(mended.notice);
  }

  for (const week of weeks) {
    const left = secondsLeft();
    if (week > weeks[0] && (control.cancelled?.() || left === 0)) break;
    const weekStart = addDays(problem.start, 7 * week);
    const part: SolveRequest = {
      ...request,
      problem: outlookOf(problem, week),
      from: assignments,
      frozenBefore: weekStart > frozenBefore ? weekStart : frozenBefore,
      seconds: left && (left * weightOf(week)) / weightFrom(week),
      steps: request.steps && Math.ceil((request.steps * weightOf(week)) / weightFrom(0)),
    };
    const draft = solveWhole(part, quiet);
    const atomicApplications =
      draft.atomicApplications === undefined
        ? undefined
        : draft.atomicApplications + (last.atomicApplications ?? 0);
    last = { ...draft, atomicApplications };
    assignments = draft.assignments;
    // The paper's methods are measured as they are, with no other search behind them.
    if (!isGoal(draft) && (request.method === 'auto' || request.method === 'repair'))
      await mendKnownPart(week, part);
    control.onDraft?.(draftOf(assignments));
  }
  notices.unshift(...(last.notices ?? []));
  return { ...last, ...draftOf(assignments), ...(notices.length > 0 && { notices }) };
}
