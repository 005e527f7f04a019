/** What one employee's hard rules say about one shift. Amounts are in units of breach. */
import type { Line } from '../../model/line.ts';
import { bitCount } from './facts.ts';

/** Stands for "no limit in sight", and keeps the number of distinct values small. */
const AMPLE = 9;

export function shiftsWorked({ worked }: Line): number {
  let count = 0;
  for (let word = 0; word < worked.length; word++) count += bitCount(worked[word]);
  return count;
}

/** The other worked shifts that clash with this one. */
export function clashes({ rules, worked }: Line, shift: number): number {
  const { firstWord, rowStart, masks, broken } = rules.pairs;
  let count = 0;
  for (let mask = rowStart[shift], word = firstWord[shift]; mask < rowStart[shift + 1]; mask++, word++) {
    for (let bits = masks[mask] & worked[word]; bits !== 0; bits &= bits - 1)
      count += +(broken[mask * 32 + 31 - Math.clz32(bits & -bits)] > 0);
  }
  return count;
}

/** How far the counters that include a shift are over their maxima (`sign` 1) or under their minima (-1), in all. */
export function counterBreach({ rules, totals }: Line, shift: number, sign: number): number {
  const { start, tally } = rules.tallies;
  let units = 0;
  for (let entry = start[shift], last = -1; entry < start[shift + 1]; last = tally[entry++]) {
    const { weight, min, max, unitSize } = rules.counters[tally[entry]];
    const excess = sign * (totals[tally[entry]] - (sign > 0 ? max : min));
    if (excess > 0 && weight === undefined && tally[entry] !== last) units += Math.ceil(excess / unitSize);
  }
  return units;
}

/** How many more such shifts (`sign` 1) or how many fewer (-1) the tightest of those counters allows. */
export function counterRoom({ rules, totals }: Line, shift: number, sign: number): number {
  const { start, tally, amount } = rules.tallies;
  let least = AMPLE;
  for (let entry = start[shift]; entry < start[shift + 1]; entry++) {
    const { weight, min, max } = rules.counters[tally[entry]];
    if (weight !== undefined || amount[entry] <= 0 || (sign < 0 && min <= 0)) continue;
    const room = sign > 0 ? max - totals[tally[entry]] : totals[tally[entry]] - min;
    least = Math.min(least, Math.floor(room / amount[entry]));
  }
  return least;
}
