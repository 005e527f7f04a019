import type { Pairs } from './primitives.ts';

/**
 * The prices of all pairs that bind an employee. Each shift has a row that spans the 32-shift words in
 * which it has partners, so a clash is found by masking the employee's worked bits.
 */
export interface PairTable {
  /** By shift: the first word of its row, and where the row's masks start. One more entry ends the last. */
  firstWord: Int32Array;
  rowStart: Int32Array;
  masks: Int32Array;
  /** 32 entries for each mask. */
  broken: Uint16Array;
  cost: Float64Array;
}

export function buildPairTable(primitives: readonly Pairs[], shiftCount: number): PairTable {
  const firstWord = Int32Array.from({ length: shiftCount }, (_, shift) => shift >> 5);
  const lastWord = firstWord.slice();
  for (const { pairs } of primitives) {
    for (let at = 0; at < pairs.length; at += 2) {
      firstWord[pairs[at + 1]] = Math.min(firstWord[pairs[at + 1]], pairs[at] >> 5);
      lastWord[pairs[at]] = Math.max(lastWord[pairs[at]], pairs[at + 1] >> 5);
    }
  }
  const rowStart = new Int32Array(shiftCount + 1);
  for (let shift = 0; shift < shiftCount; shift++) {
    rowStart[shift + 1] = rowStart[shift] + lastWord[shift] - firstWord[shift] + 1;
  }
  const masks = new Int32Array(rowStart[shiftCount]);
  const broken = new Uint16Array(masks.length * 32);
  const cost = new Float64Array(masks.length * 32);
  for (const { pairs, weight } of primitives) {
    for (let at = 0; at < pairs.length; at++) {
      const other = pairs[at ^ 1];
      const mask = rowStart[pairs[at]] + (other >> 5) - firstWord[pairs[at]];
      masks[mask] |= 1 << other;
      if (weight === undefined) broken[mask * 32 + (other & 31)]++;
      else cost[mask * 32 + (other & 31)] += weight;
    }
  }
  return { firstWord, rowStart, masks, broken, cost };
}

/** Where a pair's prices stand in the table, or -1 if it has none. */
export function pairEntry({ firstWord, rowStart, masks }: PairTable, shift: number, other: number): number {
  const mask = rowStart[shift] + (other >> 5) - firstWord[shift];
  if (mask < rowStart[shift] || mask >= rowStart[shift + 1]) return -1;
  return masks[mask] & (1 << other) ? mask * 32 + (other & 31) : -1;
}
