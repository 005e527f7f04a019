import type { Tally } from './primitives.ts';

/** For each shift, the terms of an employee's tallies that it belongs to, in order of tally. */
export interface TallyTable {
  /** By shift: where its entries start. One more entry ends the last. */
  start: Int32Array;
  /** By entry: the position of its tally in the employee's list. */
  tally: Int32Array;
  amount: Int16Array;
  /** By entry: the number of its term among those with several shifts, or -1 for a term of one. */
  group: Int32Array;
  groupCount: number;
}

export function buildTallyTable(tallies: readonly Tally[], shiftCount: number): TallyTable {
  const start = new Int32Array(shiftCount + 1);
  for (const { terms } of tallies)
    for (const { shifts } of terms) for (const shift of shifts) start[shift + 1]++;
  for (let shift = 0; shift < shiftCount; shift++) start[shift + 1] += start[shift];
  const size = start[shiftCount];
  const table = {
    start,
    tally: new Int32Array(size),
    amount: new Int16Array(size),
    group: new Int32Array(size),
    groupCount: 0,
  };
  const next = start.slice();
  tallies.forEach(({ terms }, position) => {
    for (const { shifts, amount } of terms) {
      const group = shifts.length > 1 ? table.groupCount++ : -1;
      for (const shift of shifts) {
        const entry = next[shift]++;
        table.tally[entry] = position;
        table.amount[entry] = amount;
        table.group[entry] = group;
      }
    }
  });
  return table;
}
