import { softCoverStep } from '../model/cover-table.ts';
import { OFF } from '../model/matrix.ts';
import type { State } from '../model/state.ts';
import { indices, type Random } from '../random.ts';

/** Outweighs any soft cost, so that candidates compare on what they break first. */
const BROKEN_PRICE = 1e9;

/** The free, skilled employee whose line takes a shift best, or -1 if there is none. */
function bestTaker(state: State, shift: number, task: number, random: Random): number {
  const { employeeCount, shiftCount, taskCount, able, locked, cellBroken } = state.model;
  let taker = -1;
  let lowest = Infinity;
  for (let employee = 0; employee < employeeCount; employee++) {
    const cell = employee * shiftCount + shift;
    if (
      !able[employee * taskCount + task] ||
      locked[cell] ||
      cellBroken[cell] > 0 ||
      state.matrix[cell] !== OFF
    )
      continue;
    const line = state.lines[employee];
    // Hours that are still owed would outweigh an overlap, which no first draft should show.
    if (line.clashes(shift)) continue;
    const price = line.probe(shift) * BROKEN_PRICE + line.deltaCost + random.fraction() / 100;
    if (price < lowest) [lowest, taker] = [price, employee];
  }
  return taker;
}

function fillSlot(state: State, shift: number, task: number, wishes: boolean, random: Random): void {
  const { taskCount, cover } = state.model;
  const slot = shift * taskCount + task;
  for (let count = state.staffed[slot]; count < cover.max[slot]; count++) {
    if (count >= cover.min[slot] && !(wishes && softCoverStep(cover, slot, count) < 0)) return;
    const taker = bestTaker(state, shift, task, random);
    if (taker < 0 || state.lines[taker].probe(shift) > 0) return;
    state.set(taker, shift, task + 1);
  }
}

/**
 * Fills the slots that want people, each with whoever it harms least: hard minima before soft ones, and
 * scarce skills first. It adds nobody who would break more than they mend, so it may leave gaps.
 */
export function fillGreedily(state: State, random: Random): void {
  const { employeeCount, shiftCount, taskCount, able, cover } = state.model;
  const skilled = indices(taskCount).map(
    (task) => indices(employeeCount).filter((one) => able[one * taskCount + task]).length,
  );
  const tasks = indices(taskCount).sort((first, second) => skilled[first] - skilled[second]);
  for (const wishes of cover.softMin.length > 0 ? [false, true] : [false]) {
    for (const task of tasks)
      for (let shift = 0; shift < shiftCount; shift++) fillSlot(state, shift, task, wishes, random);
  }
}
