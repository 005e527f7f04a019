import { nameOf } from '../../../src-shared/domain/name.ts';
import { caseKey } from './fold.ts';

interface Named {
  id: string;
  name?: string;
}

/** From the strictest to the loosest. The last undoes a spreadsheet's turning `007` into `7`. */
const KEYS: readonly [of: (item: Named) => string, key: (text: string) => string][] = [
  [({ id }) => id, (text) => text],
  [({ id }) => id, (text) => text.trim()],
  [nameOf, (text) => text],
  [({ id }) => id, caseKey],
  [nameOf, caseKey],
  [({ id }) => id, (text) => caseKey(text).replace(/^0*(\d+)(\.0+)?$/, '$1')],
];

/** Finds things by id or name, however their case and spaces were typed. */
export class Directory<Item extends Named> {
  readonly items: Item[] = [];
  private readonly indexes = KEYS.map(() => new Map<string, Item[]>());

  constructor(items: readonly Item[]) {
    for (const item of items) this.add(item);
  }

  add(item: Item): Item {
    this.items.push(item);
    KEYS.forEach(([of, key], level) => {
      const index = this.indexes[level];
      if (!index.get(key(of(item)))?.push(item)) index.set(key(of(item)), [item]);
    });
    return item;
  }

  /** All that match equally well. */
  all(text: string): readonly Item[] {
    for (const [level, [, key]] of KEYS.entries()) {
      const found = this.indexes[level].get(key(text));
      if (found) return found;
    }
    return [];
  }

  /** The one match, if there is just one. */
  find(text: string): Item | undefined {
    const found = this.all(text);
    return found.length === 1 ? found[0] : undefined;
  }

  /** An id near to `wanted` that nothing has yet. */
  freeId(wanted: string): string {
    const stem = wanted.slice(0, 100);
    let id = stem;
    for (let number = 2; this.indexes[0].has(id); number++) id = `${stem}-${number}`;
    return id;
  }
}
