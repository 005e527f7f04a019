import { assignmentKey, cellKey, countChanges } from '../../src-shared/domain/roster.ts';
import { DEFAULT_SECONDS, type Draft, type MendRequest } from '../../src-shared/domain/solving.ts';
import { Allowance } from './allowance.ts';
import type { Control } from './control.ts';
import { Shelf } from './learn/shelf.ts';
import { hasSeparateLines, MipMender } from './mending/by-mip.ts';
import { mendByOptimiser } from './mending/by-optimiser.ts';
import { Mender } from './mending/mender.ts';
import { matrixOf } from './model/matrix.ts';
import { Random } from './random.ts';
import { Reporter } from './reporter.ts';
import { compileWithPast } from './start.ts';

/** Steps of the exact search: for the usual short chain, and then before local search and HiGHS take over. */
const QUICK_STEPS = 5_000;
const LONG_STEPS = 50_000;
const BRANCHING_STEPS = 300_000;
/** With more broken lines or gaps than these, a legal roster is made first, and brought closer afterwards. */
const FEW_LINES = 10;
const MANY_GAPS = 50;

/**
 * Mends a roster: fewest broken rules, then fewest gaps, then fewest changes, then least soft cost. Pins
 * and past days stay, and nobody is left where they are banned or lack the skill. It returns as soon as
 * the changes are proven fewest.
 */
export async function mend(request: MendRequest, control: Control): Promise<Draft> {
  const { problem, roster, seed, frozenBefore, steps } = request;
  const seconds = request.seconds ?? (steps === undefined ? DEFAULT_SECONDS : Infinity);
  const allowance = new Allowance({ steps, seconds }, control);
  const model = compileWithPast(problem, roster, frozenBefore);
  const reporter = new Reporter(model, control);
  const random = new Random(seed);
  const shelf = new Shelf(problem, request.models);
  const mender = new Mender(model, matrixOf(model.period, roster), random, shelf);
  const mip = new MipMender(mender, allowance, seconds, control);
  const report = (): void => reporter.report(mender.best);

  let provenByMip = false;
  const far = mender.bench.state.lines.filter(({ broken }) => broken > 0).length > FEW_LINES;
  const quickly = (): void => mender.deepen(allowance.share(0.2, QUICK_STEPS), allowance);
  const atLength = (): void => mender.deepen(allowance.share(0.2, LONG_STEPS), allowance);
  const lastResort = (): void => {
    if (mender.isMended) return;
    mendByOptimiser(mender, allowance.share(0.85), random, control);
    mender.trim(allowance);
  };
  const separateStages = [
    quickly,
    () => !far && atLength(),
    () => !far && mender.piecemeal(allowance.share(0.15)),
    () => mender.redraw(allowance.share(far ? 0.9 : 0.4)),
    () => far && mender.repair(allowance.share(0.5)),
    () => far && !mender.isMended && mendByOptimiser(mender, allowance.share(0.5), random, control),
    () => mender.drawCloser(allowance.share(0.6)),
    async () => (provenByMip = await mip.mendLines()),
    lastResort,
  ];
  const coveredStages = [
    () => model.firstFreeDay > 0 && mender.countGaps(),
    quickly,
    () => far && mender.redraw(allowance.share(0.5)),
    () => (far || mender.best.gaps > MANY_GAPS) && mender.fill(allowance.share(0.5)),
    () => mip.branch(allowance.share(0.5, BRANCHING_STEPS)),
    () => model.firstFreeDay === 0 && mender.countGaps(),
    atLength,
    () => mender.piecemeal(allowance.share(0.4)),
    () => mender.repair(allowance.share(0.5)),
    async () => (provenByMip = await mip.mendAll(random, report)),
    lastResort,
  ];
  const stages = hasSeparateLines(model) ? separateStages : coveredStages;
  for (const [index, stage] of stages.entries()) {
    if (mender.proven || provenByMip || allowance.exhausted) break;
    if (index > 1) report();
    await stage();
  }
  const proven = mender.proven || provenByMip;

  // A matrix holds one task a cell, so of two entered for one shift only one was weighed.
  const doubled = new Set(roster.map(cellKey)).size < new Set(roster.map(assignmentKey)).size;
  const draft = reporter.draft(mender.best);
  return {
    ...draft,
    ...shelf.outcome(),
    changes: countChanges(roster, draft.assignments),
    fewestChanges: proven && !doubled,
  };
}
