import type { Counter, Pairs } from '../model/primitives.ts';

/** Shifts come in order of start, so one seldom fits a clique that was begun long before. */
const GROUPS_IN_VIEW = 8;

/** Shifts of which an employee works at most one, and the rules that say so. */
export interface Clique {
  shifts: number[];
  sources: number[];
}

/** Whether a counter allows just one of some shifts of a day, as "one shift a day" does. */
export function allowsOneOfDay({ weight, max, tally: { terms } }: Counter, shiftDay: Int32Array): boolean {
  return (
    weight === undefined &&
    max === 1 &&
    terms.every(
      ({ shifts, amount }) =>
        amount === 1 && shifts.length === 1 && shiftDay[shifts[0]] === shiftDay[terms[0].shifts[0]],
    )
  );
}

/** Which shifts hard rules keep one employee from working together. */
export class ConflictGraph {
  /** By shift, then by other shift: the first rule that sets them against each other. */
  private readonly edges: Map<number, number>[];
  private readonly pairs: readonly Pairs[];
  private covering: Clique[] | undefined;

  /** Each of `counters` allows one of its shifts. */
  constructor(shiftCount: number, pairs: readonly Pairs[], counters: readonly Counter[]) {
    this.edges = Array.from({ length: shiftCount }, () => new Map());
    this.pairs = pairs;
    for (const { pairs: flat, source } of pairs)
      for (let at = 0; at < flat.length; at++) this.join(flat[at], flat[at ^ 1], source);
    for (const { tally, source } of counters)
      for (const first of tally.terms)
        for (const second of tally.terms) this.join(first.shifts[0], second.shifts[0], source);
  }

  /** Maximal cliques that between them hold every conflicting pair. */
  cliques(): Clique[] {
    if (this.covering) return this.covering;
    const cliques: Clique[] = [];
    const covered = this.edges.map(() => new Set<number>());
    for (const { pairs } of this.pairs) {
      for (let at = 0; at < pairs.length; at += 2) {
        const [first, second] = [pairs[at], pairs[at + 1]];
        if (covered[first].has(second)) continue;
        const shifts = [first, second];
        for (const other of this.edges[first].keys()) if (this.fits(other, shifts)) shifts.push(other);
        for (const one of shifts) for (const other of shifts) covered[one].add(other);
        cliques.push(this.cliqueOf(shifts));
      }
    }
    return (this.covering = cliques);
  }

  /** Splits shifts into few cliques. */
  partition(shifts: readonly number[]): Clique[] {
    const groups: number[][] = [];
    for (const shift of shifts) {
      const group = groups.slice(-GROUPS_IN_VIEW).findLast((members) => this.fits(shift, members));
      if (group) group.push(shift);
      else groups.push([shift]);
    }
    return groups.map((group) => this.cliqueOf(group));
  }

  private fits(shift: number, members: readonly number[]): boolean {
    return members.every((member) => this.edges[shift].has(member));
  }

  private cliqueOf(shifts: number[]): Clique {
    const sources = new Set<number>();
    for (const one of shifts)
      for (const other of shifts) if (one < other) sources.add(this.edges[one].get(other) as number);
    return { shifts, sources: [...sources] };
  }

  private join(shift: number, other: number, source: number): void {
    if (shift !== other && !this.edges[shift].has(other)) this.edges[shift].set(other, source);
  }
}

/** Gives each employee's graph. Employees with the same rules share one. */
export function conflictGraphs(
  shiftDay: Int32Array,
): (pairs: readonly Pairs[], counters: readonly Counter[]) => ConflictGraph {
  const numbers = new Map<object, number>();
  const graphs = new Map<string, ConflictGraph>();
  const numberOf = (part: object): number => numbers.get(part) ?? numbers.set(part, numbers.size).size - 1;
  return (allPairs, allCounters) => {
    const pairs = allPairs.filter(({ weight }) => weight === undefined);
    const counters = allCounters.filter((counter) => allowsOneOfDay(counter, shiftDay));
    const key = [
      ...pairs.map(numberOf),
      ...counters.map(({ tally, source }) => `${numberOf(tally)}:${source}`),
    ].join();
    if (!graphs.has(key)) graphs.set(key, new ConflictGraph(shiftDay.length, pairs, counters));
    return graphs.get(key) as ConflictGraph;
  };
}
