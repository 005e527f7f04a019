import { isGoal } from '../../src-shared/domain/score.ts';
import type { Draft, SolveRequest } from '../../src-shared/domain/solving.ts';
import { Allowance } from './allowance.ts';
import type { Control } from './control.ts';
import { climbGuide, repairGuide, Shelf } from './learn/shelf.ts';
import { matrixOf } from './model/matrix.ts';
import { State } from './model/state.ts';
import { Random } from './random.ts';
import { Reporter } from './reporter.ts';
import { anneal } from './search/anneal.ts';
import { fillGreedily } from './search/greedy.ts';
import { hillClimb } from './search/hill-climb.ts';
import { legalise } from './search/legalise.ts';
import { repair } from './search/repair.ts';
import { compileWithPast, movedToPeriod } from './start.ts';

const DEFAULT_SECONDS = 10;
/** A search for a goal state leaves the rest of the budget for trading broken rules for gaps. */
const GOAL_SHARE = 0.9;

/** Makes a roster. It always returns its best draft, in which gaps are preferred to broken rules. */
export async function solve(request: SolveRequest, control: Control): Promise<Draft> {
  const { problem, method, seed, from = [], frozenBefore, steps } = request;
  const allowance = new Allowance(
    { steps, seconds: request.seconds ?? (steps === undefined ? DEFAULT_SECONDS : undefined) },
    control,
  );
  const model = compileWithPast(problem, from, frozenBefore);
  const reporter = new Reporter(model, control);
  const random = new Random(seed);
  const state = new State(model, matrixOf(model.period, movedToPeriod(from, problem)));
  if (from.length === 0) fillGreedily(state, random);

  let atomicApplications: number | undefined;
  const shelf = new Shelf(problem, request.models);
  if (method === 'auto')
    repair(state, allowance.share(0.3), random, { patience: 20_000, ...repairGuide(shelf, state, random) });
  else if (method === 'repair')
    repair(state, allowance.share(GOAL_SHARE), random, repairGuide(shelf, state, random));
  else {
    const options = method === 'adaptive' ? climbGuide(shelf, state) : { scheduler: method };
    ({ atomicApplications } = hillClimb(state, options, allowance.share(GOAL_SHARE), random));
  }
  if (!isGoal(state)) legalise(state, allowance, random);
  reporter.report(state);
  if (method === 'auto') anneal(state, allowance.share(1), random, 1, (best) => reporter.report(best));
  return {
    ...reporter.draft(state),
    ...shelf.outcome(),
    ...(atomicApplications === undefined ? {} : { atomicApplications }),
  };
}
