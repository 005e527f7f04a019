import type { Period } from '../../../src-shared/domain/period.ts';
import { UNLIMITED } from './lowering.ts';

/** Cover by slot, which is shift × task count + task. A task that is not staffed has a maximum of 0. */
export interface CoverTable {
  min: Int32Array;
  max: Int32Array;
  /** By slot: where its soft rows start. One more entry ends the last. */
  softStart: Int32Array;
  softMin: Int32Array;
  softMax: Int32Array;
  softWeight: Float64Array;
}

export interface SlotLimits {
  min: number;
  max: number;
  soft: readonly { min?: number; max?: number; weight?: number }[];
}

const UNSTAFFED: SlotLimits = { min: 0, max: 0, soft: [] };

export function slotsOf(period: Period): SlotLimits[] {
  return period.shifts.flatMap((shift) =>
    period.problem.tasks.map(({ id }) => period.slots.get(shift)?.get(id) ?? UNSTAFFED),
  );
}

export function coverTableOf(slots: readonly SlotLimits[]): CoverTable {
  const softStart = new Int32Array(slots.length + 1);
  slots.forEach((slot, index) => (softStart[index + 1] = softStart[index] + slot.soft.length));
  const soft = slots.flatMap((slot) => slot.soft);
  return {
    min: Int32Array.from(slots, (slot) => slot.min),
    max: Int32Array.from(slots, (slot) => Math.min(UNLIMITED, slot.max)),
    softStart,
    softMin: Int32Array.from(soft, ({ min = 0 }) => min),
    softMax: Int32Array.from(soft, ({ max = UNLIMITED }) => max),
    softWeight: Float64Array.from(soft, ({ weight = 0 }) => weight),
  };
}

/** What one more person adds to the soft cost of a slot that has `count`. */
export function softCoverStep(cover: CoverTable, slot: number, count: number): number {
  let cost = 0;
  for (let row = cover.softStart[slot]; row < cover.softStart[slot + 1]; row++) {
    if (count < cover.softMin[row]) cost -= cover.softWeight[row];
    if (count >= cover.softMax[row]) cost += cover.softWeight[row];
  }
  return cost;
}
