import type { Attribute } from './attribute.ts';

/** Tagged steps as plain data, fit to be copied between processes or stored. */
export interface ExampleTable {
  /** The number of atomic attributes. Compounds are derived when a tree is grown. */
  width: number;
  /** By example × width + attribute. */
  values: Float32Array;
  /** By example: 1 where the step was needed, 0 where it was redundant. */
  needed: Uint8Array;
}

/** The first `count` examples, not copied. */
export function firstExamples({ width, values, needed }: ExampleTable, count: number): ExampleTable {
  return { width, values: values.subarray(0, count * width), needed: needed.subarray(0, count) };
}

export function neededShareOf({ needed }: ExampleTable): number {
  return needed.reduce((sum, tag) => sum + tag, 0) / Math.max(1, needed.length);
}

/** A growing table of examples. */
export class Examples<Step> {
  count = 0;
  private readonly attributes: readonly Attribute<Step>[];
  private values = new Float32Array(0);
  private needed = new Uint8Array(0);

  constructor(attributes: readonly Attribute<Step>[], earlier?: ExampleTable) {
    this.attributes = attributes;
    if (!earlier) return;
    this.count = earlier.needed.length;
    this.values = earlier.values.slice();
    this.needed = earlier.needed.slice();
  }

  /** A view of what has been added so far. */
  get table(): ExampleTable {
    const { values, needed } = this;
    return firstExamples({ width: this.attributes.length, values, needed }, this.count);
  }

  add(step: Step, needed: boolean): void {
    const { attributes } = this;
    if (this.count === this.needed.length) this.grow();
    for (let at = 0, cell = this.count * attributes.length; at < attributes.length; at++, cell++)
      this.values[cell] = attributes[at].read(step);
    this.needed[this.count++] = +needed;
  }

  private grow(): void {
    const { values, needed } = this;
    this.needed = new Uint8Array(Math.max(1024, Math.ceil(needed.length * 1.5)));
    this.values = new Float32Array(this.needed.length * this.attributes.length);
    this.needed.set(needed);
    this.values.set(values);
  }
}
