import type { Layout } from '../../../../src-shared/domain/learned-model.ts';
import { selects } from '../../../../src-shared/domain/period.ts';
import type { Selection } from '../../../../src-shared/domain/fields.ts';
import type { Model } from '../../model/model.ts';
import { fingerprintOf } from '../fingerprint.ts';
import { shiftGroupsOf } from '../layout.ts';

/** What attributes know of the base problem. */
export interface Base {
  layout: Layout;
  /** Fingerprints. */
  staff: readonly number[];
}

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A set of small numbers for each employee. */
export class Sets {
  private readonly words: number;
  private readonly bits: Int32Array;

  /** From a table by employee × `members` + member, which is positive where the member is in the set. */
  constructor(table: ArrayLike<number>, members: number) {
    this.words = (members + 31) >> 5;
    this.bits = new Int32Array(members && (table.length / members) * this.words);
    for (let cell = 0, row = 0; cell < table.length; row += this.words)
      for (let member = 0; member < members; member++)
        if (table[cell++] > 0) this.bits[row + (member >> 5)] |= 1 << member;
  }

  size(employee: number): number {
    let size = 0;
    for (let at = 0; at < this.words; at++) size += bitCount(this.bits[employee * this.words + at]);
    return size;
  }

  /** The size of the symmetric difference. */
  difference(employee: number, other: number): number {
    const { words, bits } = this;
    let size = 0;
    for (let at = 0; at < words; at++)
      size += bitCount(bits[employee * words + at] ^ bits[other * words + at]);
    return size;
  }
}

/** Remembers a small number for each key, computed when first asked for. */
function lazyTable(size: number, compute: (key: number) => number): (key: number) => number {
  const known = new Int16Array(size).fill(-1);
  return (key) => (known[key] < 0 ? (known[key] = compute(key)) : known[key]);
}

/** What holds for a problem in any state. Nothing is computed before a tree asks, as a search may be very short. */
export class Facts {
  /** By shift group × shift count + shift. Groups are numbered as in the layout. */
  readonly inShiftGroup: (key: number) => number;
  /** By shift. */
  readonly shiftDegree: (key: number) => number;
  /** By staff group × employee count + employee. */
  readonly inStaffGroup: (key: number) => number;
  /** By employee. */
  readonly isNew: (key: number) => number;
  /** By slot: how many people have the skill and are available. */
  readonly eligible: (key: number) => number;
  private readonly model: Model;
  private unavailableSets: Sets | undefined;
  private skillSets: Sets | undefined;

  constructor(model: Model, { layout, staff }: Base) {
    const { shiftCount, employeeCount, taskCount, able, cellBroken } = model;
    const { problem, shifts } = model.period;
    const { shiftGroups, staffGroups } = layout;
    let selections: Map<string, Selection> | undefined;
    this.model = model;
    this.inShiftGroup = lazyTable(shiftGroups.length * shiftCount, (key) => {
      selections ??= shiftGroupsOf(problem);
      return +selects(selections.get(shiftGroups[Math.floor(key / shiftCount)]), shifts[key % shiftCount]);
    });
    this.shiftDegree = lazyTable(shiftCount, (shift) =>
      shiftGroups.reduce((sum, _, group) => sum + this.inShiftGroup(group * shiftCount + shift), 0),
    );
    this.inStaffGroup = lazyTable(
      staffGroups.length * employeeCount,
      (key) =>
        +problem.employees[key % employeeCount].groups.includes(staffGroups[Math.floor(key / employeeCount)]),
    );
    this.eligible = lazyTable(shiftCount * taskCount, (slot) => {
      const [shift, task] = [Math.floor(slot / taskCount), slot % taskCount];
      let people = 0;
      for (let one = 0; one < employeeCount; one++)
        people += able[one * taskCount + task] & +(cellBroken[one * shiftCount + shift] <= 0);
      return people;
    });
    this.isNew = lazyTable(employeeCount, (employee) => +!staff.includes(fingerprintOf(model, employee)));
  }

  get unavailable(): Sets {
    return (this.unavailableSets ??= new Sets(this.model.cellBroken, this.model.shiftCount));
  }

  get skills(): Sets {
    return (this.skillSets ??= new Sets(this.model.able, this.model.taskCount));
  }
}
