import type { weekRequests } from '../../src-shared/contract/weeks.ts';
import { InputError } from '../../src-shared/domain/input-error.ts';
import type { Problem } from '../../src-shared/domain/problem.ts';
import type { Roster } from '../../src-shared/domain/roster.ts';
import { editLabel } from '../../src-shared/planning/edit-label.ts';
import type { Edit } from '../../src-shared/planning/edit-schema.ts';
import { nextWeek } from '../../src-shared/planning/next-week.ts';
import { withProblem } from '../../src-shared/planning/week.ts';
import type { StepTitle } from '../store/steps.ts';
import type { Store } from '../store/store.ts';
import type { Context, Handlers } from './context.ts';
import type { Generations } from './generations.ts';
import type { Planner } from './planner.ts';
import { scoreOf } from './proposals.ts';

/** After one of these, there is nothing left for Generate to work around. */
const SWEEPING = new Set<Edit['kind']>(['clearRoster', 'setRoster', 'setPeriod', 'setProblem']);

/** Adds the week after a unit's last. Without `rosterFor`, it starts from the last one's roster. */
export function addNextWeek(
  { units, weeks }: Store,
  planner: Planner,
  title: StepTitle,
  days?: number,
  rosterFor?: (problem: Problem) => Roster,
): number {
  // History is read from the earlier weeks each time, so that later edits of them count.
  const next = withProblem(nextWeek(weeks.load(units.get(title.unitId).latestWeekId), days), {
    history: [],
    historyFrom: undefined,
  });
  const assignments = rosterFor?.(next.problem) ?? next.assignments;
  return planner.record(title, (step) => weeks.add(step, title.unitId, { ...next, assignments }));
}

export function weekHandlers(
  { store }: Context,
  planner: Planner,
  generations: Generations,
): Handlers<typeof weekRequests> {
  return {
    'week.get': ({ weekId }) => planner.view(weekId),
    'week.score': ({ weekId }) => scoreOf(planner.week(weekId)),
    'week.edit': ({ weekId, edits, label }) => {
      planner.edit(weekId, edits, { label: label || editLabel(edits) });
      if (edits.some(({ kind }) => SWEEPING.has(kind))) generations.of(weekId)?.halt();
      else generations.of(weekId)?.noteEdits(edits);
      return planner.status(weekId);
    },
    'week.next': ({ unitId, days }) =>
      planner.view(addNextWeek(store(), planner, { unitId, label: 'Next week' }, days)),
    'week.delete': ({ weekId }) => {
      const { units, weeks } = store();
      const { unitId } = weeks.summary(weekId);
      if (units.get(unitId).weekCount === 1)
        throw new InputError('This is the only week of its unit. Delete the unit instead');
      generations.of(weekId)?.halt();
      planner.record({ unitId, weekId, label: 'Delete week' }, (step) => weeks.remove(step, weekId));
      return null;
    },
  };
}
