import { addDays, daysBetween, formatDate, type IsoDate } from '../../../src-shared/domain/calendar.ts';
import type { Problem } from '../../../src-shared/domain/problem.ts';
import { countChanges, type Assignment } from '../../../src-shared/domain/roster.ts';
import { compareFaults, isGoal, type Faults } from '../../../src-shared/domain/score.ts';
import type { MendRequest } from '../../../src-shared/domain/solving.ts';
import { quantity } from '../../../src-shared/domain/words.ts';
import { checkRoster } from '../../../src-shared/rules/check.ts';
import type { Control } from '../control.ts';
import { mend } from '../mend.ts';

export interface Mended {
  assignments: Assignment[];
  faults: Faults;
  /** Present if a week before the last was changed. */
  notice?: string;
}

/** The dates from which to mend, in turn: the week's own first day, then 1, 4 and all weeks before it. */
function firstDatesOf(weekStart: IsoDate, firstOpen: IsoDate): IsoDate[] {
  const dates = [0, 1, 4].map((weeks) => addDays(weekStart, -7 * weeks));
  return [...dates.filter((date) => date > firstOpen), firstOpen];
}

function weekStartOf({ start, days }: Problem): IsoDate {
  return addDays(start, 7 * Math.floor((days - 1) / 7));
}

/**
 * Mends the faults that a problem's last week has brought, beyond those that the weeks before it `had`. It
 * reopens no more of those weeks than it must, and makes the fewest changes. The budget is for all tries.
 */
export async function goBack(request: MendRequest, had: Faults, control: Control): Promise<Mended> {
  const { problem, roster, frozenBefore = problem.start } = request;
  const started = control.now();
  const weekStart = weekStartOf(problem);
  const firstDates = firstDatesOf(weekStart, frozenBefore);
  const { broken, gaps } = checkRoster(problem, roster);
  let best: Mended = { assignments: [...roster], faults: { broken, gaps } };
  for (const [tried, firstDate] of firstDates.entries()) {
    const left = request.seconds && request.seconds - (control.now() - started) / 1000;
    if (isGoal(best.faults) || compareFaults(best.faults, had) <= 0) break;
    if ((left ?? 1) <= 0 || control.cancelled?.()) break;
    const budget = {
      seconds: left && left / Math.min(2, firstDates.length - tried),
      steps: request.steps && Math.ceil(request.steps / firstDates.length),
    };
    const draft = await mend({ ...request, ...budget, frozenBefore: firstDate }, control);
    if (compareFaults(draft, best.faults) < 0) best = { assignments: draft.assignments, faults: draft };
  }
  const [before, after] = [roster, best.assignments].map((some) =>
    some.filter(({ date }) => date < weekStart),
  );
  const changes = countChanges(before, after);
  if (changes === 0) return best;
  const week = `Week ${1 + daysBetween(problem.start, weekStart) / 7}, from ${formatDate(weekStart)},`;
  const aim = best.faults.broken < broken ? 'keep its rules' : 'be staffed';
  return {
    ...best,
    notice: `${week} could not ${aim} after the weeks before it, so those were mended with ${quantity(changes, 'change')}`,
  };
}
