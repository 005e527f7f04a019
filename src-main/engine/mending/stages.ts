import type { Allowance } from '../allowance.ts';
import type { Control } from '../control.ts';
import { columnCountOf } from '../mip/formulate.ts';
import type { Random } from '../random.ts';
import { hasSeparateLines, MipMender, MOST_COLUMNS } from './by-mip.ts';
import { mendByOptimiser } from './by-optimiser.ts';
import type { Mender } from './mender.ts';

/** Steps of the chain search, for the usual short chain and then for a long one, and steps of branching. */
const STEPS = { quick: 5_000, long: 50_000, branching: 300_000 };
/** With more broken lines or gaps than these, a legal roster is made first, and brought closer afterwards. */
const FEW_LINES = 10;
const MANY_GAPS = 50;

/** What the stages of a mend work with. */
export interface Mending {
  mender: Mender;
  allowance: Allowance;
  random: Random;
  control: Control;
  onGain(): void;
}

export type Stage = () => unknown;

/** Where no hard rule ties lines together, the pricer and HiGHS can take them one at a time. */
function separateStages(
  { mender, allowance, random, control }: Mending,
  mip: MipMender,
  far: boolean,
): Stage[] {
  const opening: Stage[] = far
    ? [
        () => mender.redraw(allowance.share(0.9)),
        () => mender.repair(allowance.share(0.5)),
        () => mendByOptimiser(mender, allowance.share(0.5), random, control),
      ]
    : [
        () => mender.deepen(allowance.share(0.2, STEPS.long), allowance),
        () => mender.piecemeal(allowance.share(0.15)),
        () => mender.redraw(allowance.share(0.4)),
      ];
  return [...opening, () => mender.drawCloser(allowance.share(0.6)), () => mip.mendLines()];
}

function tiedStages({ mender, allowance, random, onGain }: Mending, mip: MipMender, far: boolean): Stage[] {
  const { model } = mender.bench;
  const piecemeal = (): void => mender.piecemeal(allowance.share(0.4));
  const branch = (): Promise<void> => mip.branch(allowance.share(0.5, STEPS.branching));
  const deepen = (): void => {
    if (model.firstFreeDay === 0) mender.countGaps();
    mender.deepen(allowance.share(0.2, STEPS.long), allowance);
  };
  return [
    () => far && mender.redraw(allowance.share(0.5)),
    () => (far || mender.best.gaps > MANY_GAPS) && mender.fill(allowance.share(0.5)),
    // A large relaxation is slow to branch on, but its bound alone often proves what piecemeal has found.
    ...(columnCountOf(model) > MOST_COLUMNS && !far
      ? [piecemeal, branch, deepen]
      : [branch, deepen, piecemeal]),
    () => mender.repair(allowance.share(0.5)),
    () => mip.mendAll(random, onGain),
  ];
}

/** The stages of a mend, in order. Each takes a share of what those before it leave. */
export function stagesOf(mending: Mending): Stage[] {
  const { mender, allowance, random, control } = mending;
  const { model, state } = mender.bench;
  const mip = new MipMender(mender, allowance, control);
  const far = state.lines.filter(({ broken }) => broken > 0).length > FEW_LINES;
  return [
    () => {
      if (model.firstFreeDay > 0) mender.countGaps();
      mender.deepen(allowance.share(0.2, STEPS.quick), allowance);
    },
    ...(hasSeparateLines(model) ? separateStages : tiedStages)(mending, mip, far),
    () => {
      if (mender.isMended) return;
      mendByOptimiser(mender, allowance.share(0.85), random, control);
      mender.trim(allowance);
    },
  ];
}
