/** A seeded generator (sfc32). Every search is handed one, so that a seed fixes its whole course. */
export class Random {
  // A typed array keeps the words as 32-bit integers; as fields they would be boxed.
  private readonly words: Int32Array;

  constructor(seed: number) {
    this.words = Int32Array.of(0x9e3779b9, seed / 2 ** 32, seed, 1);
    for (let round = 0; round < 16; round++) this.fraction();
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    const { words } = this;
    const result = (words[0] + words[1] + words[3]++) | 0;
    words[0] = words[1] ^ (words[1] >>> 9);
    words[1] = words[2] + (words[2] << 3);
    words[2] = ((words[2] << 21) | (words[2] >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `bound` - 1. */
  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** A generator of its own for one part of a search. However much that draws, this one goes on the same. */
  fork(): Random {
    return new Random(this.below(2 ** 21) * 2 ** 32 + this.fraction() * 2 ** 32);
  }

  /** Shuffles in place. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let index = items.length - 1; index > 0; index--) {
      const other = this.below(index + 1);
      const item = items[index];
      items[index] = items[other];
      items[other] = item;
    }
    return items;
  }
}

/** 0, 1, … `count` - 1 */
export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
