import type { Allowance } from '../allowance.ts';
import { indices } from '../random.ts';
import type { BestMend } from './best-mend.ts';
import type { ChainSearch } from './chain-search.ts';
import { diagnose, joinersOf } from './diagnosis.ts';
import type { Workbench } from './workbench.ts';

/** For each fault. More staff give each link of a chain more candidates. */
const STEPS = { least: 8_000, perEmployee: 250 };
const TIE_STEPS = 100;

/** Settles the broken lines, but for one, so that no search tries to mend them. */
export function settleBrokenLines(bench: Workbench, except = -1): void {
  const slotCount = bench.state.staffed.length;
  bench.state.lines.forEach(({ broken }, employee) => {
    if (broken === 0 || employee === except) return;
    for (let slot = 0; slot < slotCount; slot++) bench.settle(employee * slotCount + slot);
  });
}

/** The same for the slots that are short. */
export function settleGaps(bench: Workbench, except = -1): void {
  for (const slot of shortSlots(bench)) {
    if (slot !== except) for (const choice of joinersOf(bench, slot)) bench.settle(choice);
  }
}

function shortSlots({ state, model }: Workbench): number[] {
  return indices(state.staffed.length).filter((slot) => state.staffed[slot] < model.cover.min[slot]);
}

/**
 * Mends one broken line or one gap at a time, each by its shortest chain. The work adds up over the faults
 * where that of one search for all of them multiplies, but the sum of the chains may not be the least.
 */
export function mendPiecemeal(
  bench: Workbench,
  best: BestMend,
  search: ChainSearch,
  allowance: Allowance,
): void {
  const { state, model } = bench;
  /** Mends what is not settled, with no more than so many gaps. It says whether it did. */
  const mendOpen = (mark: number, gaps: number): boolean => {
    const share = allowance.share(0.5, Math.max(STEPS.least, STEPS.perEmployee * model.employeeCount));
    const target = { broken: diagnose(bench).stuck, gaps, changes: bench.changes };
    let sweep = search.run(target, share, TIE_STEPS);
    while (!sweep.found && sweep.complete && sweep.nextChanges < Infinity)
      sweep = search.run({ ...target, changes: sweep.nextChanges }, share, TIE_STEPS);
    bench.reopen(mark);
    if (sweep.found) bench.load(best.matrix);
    return sweep.found;
  };

  bench.load(best.matrix);
  const { mark } = bench;
  for (const employee of indices(model.employeeCount)) {
    // Failing that, a gap is better than a broken rule.
    for (const spare of [0, 2 * state.lines[employee].broken]) {
      if (state.lines[employee].broken === 0 || allowance.exhausted) break;
      settleBrokenLines(bench, employee);
      mendOpen(mark, state.gaps + spare);
    }
  }
  for (const slot of shortSlots(bench)) {
    while (state.staffed[slot] < model.cover.min[slot] && !allowance.exhausted) {
      settleBrokenLines(bench);
      settleGaps(bench, slot);
      if (!mendOpen(mark, state.gaps - 1)) break;
    }
  }
}
