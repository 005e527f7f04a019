import type { BinnedTable } from './bins.ts';

export interface GrowOptions {
  maxDepth: number;
  /** A node with no more examples than this is a leaf, as in ml-cart. */
  minNumSamples: number;
  /** A split must lower Gini impurity by more than this, as in ml-cart. */
  gainThreshold: number;
  /** The fewest examples on each side of a split. */
  minLeaf: number;
  /** A split must also lower impurity times the node's examples by more than this, which chance seldom does. */
  leastTotalGain: number;
  /** What a compound's gain is multiplied by. It reads two attributes, so it should earn its place. */
  compoundDiscount: number;
}

interface Split {
  column: number;
  /** Bins up to this one go left, and values below `value`. */
  lastBin: number;
  value: number;
  gain: number;
}

export interface GrownNode {
  examples: number;
  needed: number;
  fork?: Split & { left: GrownNode; right: GrownNode };
}

/** Gains this close are equal, and the earlier column wins, as in ml-cart. */
const GAIN_TOLERANCE = 1e-12;

/** Gini impurity times the number of examples. */
function impurity(examples: number, needed: number): number {
  return (2 * needed * (examples - needed)) / examples;
}

/** Grows CART trees from counts by bin and tag, so that a node costs one pass over its smaller child. */
class Grower {
  private readonly table: BinnedTable;
  private readonly options: GrowOptions;
  /** By column: where its counts start in a histogram. Each bin has two, redundant then needed. */
  private readonly offsets: Int32Array;

  constructor(table: BinnedTable, options: GrowOptions) {
    this.table = table;
    this.options = options;
    this.offsets = new Int32Array(table.columns.length + 1);
    table.columns.forEach(({ lows }, at) => (this.offsets[at + 1] = this.offsets[at] + 2 * lows.length));
  }

  histogram(rows: Int32Array): Int32Array {
    const { offsets } = this;
    const { bins, needed, columns } = this.table;
    const width = columns.length;
    const counts = new Int32Array(offsets[width]);
    for (const row of rows) {
      const tag = needed[row];
      const start = row * width;
      for (let column = 0; column < width; column++)
        counts[offsets[column] + 2 * bins[start + column] + tag]++;
    }
    return counts;
  }

  grow(rows: Int32Array, counts: Int32Array, depth: number): GrownNode {
    const { bins, needed, columns } = this.table;
    const node: GrownNode = {
      examples: rows.length,
      needed: rows.reduce((sum, row) => sum + needed[row], 0),
    };
    if (depth >= this.options.maxDepth || rows.length <= this.options.minNumSamples) return node;
    const split = this.bestSplit(node, counts);
    if (!split) return node;

    const goesLeft = (row: number): boolean => bins[row * columns.length + split.column] <= split.lastBin;
    const [left, right] = [rows.filter(goesLeft), rows.filter((row) => !goesLeft(row))];
    const leftIsSmaller = left.length < right.length;
    const smaller = this.histogram(leftIsSmaller ? left : right);
    for (let at = 0; at < counts.length; at++) counts[at] -= smaller[at];
    node.fork = {
      ...split,
      left: this.grow(left, leftIsSmaller ? smaller : counts, depth + 1),
      right: this.grow(right, leftIsSmaller ? counts : smaller, depth + 1),
    };
    return node;
  }

  private bestSplit({ examples, needed }: GrownNode, counts: Int32Array): Split | undefined {
    const { minLeaf, gainThreshold, leastTotalGain, compoundDiscount } = this.options;
    const whole = impurity(examples, needed);
    let best: Split | undefined;
    let bar = Math.max(gainThreshold, leastTotalGain / examples);
    this.table.columns.forEach(({ lows, highs, isCompound }, column) => {
      const discount = isCompound ? compoundDiscount : 1;
      let [left, leftNeeded, lastBin] = [0, 0, 0];
      for (let bin = 0, at = this.offsets[column]; bin < lows.length; bin++, at += 2) {
        if (counts[at] + counts[at + 1] === 0) continue;
        if (left >= minLeaf && examples - left >= minLeaf) {
          const parts = impurity(left, leftNeeded) + impurity(examples - left, needed - leftNeeded);
          const gain = (whole - parts) / examples;
          if (gain * discount > bar + GAIN_TOLERANCE) {
            best = { column, lastBin, value: (highs[lastBin] + lows[bin]) / 2, gain };
            bar = gain * discount;
          }
        }
        left += counts[at] + counts[at + 1];
        leftNeeded += counts[at + 1];
        lastBin = bin;
      }
    });
    return best;
  }
}

export function growTree(table: BinnedTable, rows: Int32Array, options: GrowOptions): GrownNode {
  const grower = new Grower(table, options);
  return grower.grow(rows, grower.histogram(rows), 0);
}
