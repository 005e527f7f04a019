import { Allowance } from '../allowance.ts';
import { optimise } from '../auto.ts';
import type { Control } from '../control.ts';
import { State } from '../model/state.ts';
import type { Random } from '../random.ts';
import { Reporter } from '../reporter.ts';
import type { Mender } from './mender.ts';

/** The last resort for faults: all of `auto`, with no regard for changes, until only unavoidable ones are left. */
export function mendByOptimiser(mender: Mender, share: Allowance, random: Random, control: Control): void {
  if (mender.isMended) return;
  const { bench, best, floor } = mender;
  const state = new State(bench.model, best.matrix);
  const until = {
    now: () => control.now(),
    cancelled: () => !!control.cancelled?.() || (state.broken <= floor.broken && state.gaps <= floor.gaps),
  };
  const allowance = new Allowance(share.handOut(1), until);
  optimise(
    { state, allowance, random, reporter: new Reporter(bench.model, until), guide: {} },
    () => undefined,
  );
  mender.offer(state.matrix);
}
