import type { Model } from '../model/model.ts';
import { formulate } from './formulate.ts';
import { minimise, run, withSolver, type Highs, type Limits } from './highs.ts';

/**
 * The linear relaxation's bound on the gaps of rosters that keep to bans and skills, and break no more than
 * `broken`. It is 0 where that is more than is forced, or where time runs out.
 */
export function relaxedGaps(highs: Highs, model: Model, broken: number, limits: Limits): number {
  const { program, levels } = formulate(model, { goalOnly: true });
  if (levels.broken.constant < broken) return 0;
  if (levels.gaps.terms.size === 0) return levels.gaps.constant;
  return withSolver(highs, program, true, (solver) => {
    minimise(solver, levels.gaps);
    return run(highs, solver, limits) === 'optimal' ? Math.ceil(solver.getObjectiveValue() - 1e-4) + 0 : 0;
  });
}
