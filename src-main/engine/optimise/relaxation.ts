import type { Allowance } from '../allowance.ts';
import { OFF } from '../model/matrix.ts';
import type { State } from '../model/state.ts';
import type { Random } from '../random.ts';
import { assignTasks } from './assign-tasks.ts';
import { Blend, type Column } from './blend.ts';
import type { LinePlan } from './pricing/line-plans.ts';
import type { Window } from './pricing/line-space.ts';
import type { Effort } from './pricing/pricer.ts';
import type { Workshop } from './workshop.ts';

/** The part of a roster that is free to change. */
export interface Region extends Window {
  employees: readonly number[];
}

/** A relaxation's blends and prices, put by to start from again. */
export interface Snapshot {
  columns: Map<Blend, Column[]>;
  anchors: Float64Array;
}

/** How far the slots' anchors follow their prices after each sweep. Further makes them swing. */
const SETTLING = 0.3;
/** Slots' prices must cross the range of the weights quickly, and yet tell the smallest weights apart. */
const STIFFNESS = 0.3;
const SWEEPS_PER_ROUND = 20;
/** What cutting an arc into a space, and handling a slot of a column, cost against an operation of pricing. */
const ARC_WORK = 30;
const SLOT_WORK = 2;

/** By option: what an employee's links charge, given the lines of the partners who stay as they are. */
function linkPrices(
  state: State,
  { employee, graph }: LinePlan,
  region: Region,
  brokenPrice: number,
): Float64Array | undefined {
  const links = state.model.lines[employee].links.filter(
    ({ partner }) => !region.employees.includes(partner),
  );
  if (links.length === 0) return undefined;
  const { start, shifts } = graph.options;
  const prices = new Float64Array(shifts.length);
  for (const { link, partner } of links) {
    for (const shift of link.shifts) {
      const theirs = state.lines[partner].works(shift);
      const day = state.model.shiftDay[shift];
      for (let option = start[day]; option < start[day + 1]; option++) {
        const ours = shifts[option].includes(shift);
        if (link.together ? ours !== theirs : ours && theirs) prices[option] += link.weight ?? brokenPrice;
      }
    }
  }
  return prices;
}

/**
 * A region with its lines blended: the linear programme of column generation. It is solved by moving
 * shares within one blend at a time while the slots' prices follow, which needs no simplex and no matrix.
 * Relaxations share the workshop's rows, so only the latest to be made or restored may be used.
 */
export class Relaxation {
  readonly blends: Blend[] = [];
  readonly region: Region;
  readonly firstSlot: number;
  readonly endSlot: number;
  /** What the region's lines and their cover cost as the roster stood. */
  readonly standing: number = 0;

  private readonly workshop: Workshop;
  private readonly random: Random;
  /** By slot from the first: the people on it who are not in the region. */
  private readonly fixed: Int32Array;

  constructor(workshop: Workshop, state: State, region: Region, random: Random) {
    const { model } = state;
    const { rows, plans, spaces, prices } = workshop;
    const { firstDay, endDay } = region;
    this.workshop = workshop;
    this.region = region;
    this.random = random;
    this.firstSlot = model.dayStart[firstDay] * model.taskCount;
    this.endSlot = model.dayStart[endDay] * model.taskCount;
    this.fixed = state.staffed.slice(this.firstSlot, this.endSlot);

    for (const employee of region.employees) {
      const plan = plans.of(employee);
      const space = plan && spaces.cut(state, plan, region, linkPrices(state, plan, region, prices.broken));
      if (!space) continue;
      const blend = new Blend(model, rows, space);
      this.blends.push(blend);
      this.standing += blend.adopt(state);
      workshop.otherWork += ARC_WORK * (space.arcTarget.length + model.dayCount);
      for (let shift = model.dayStart[firstDay]; shift < model.dayStart[endDay]; shift++) {
        const duty = state.duty(employee, shift);
        const slot = shift * model.taskCount + duty - 1;
        if (duty !== OFF) this.standing += rows.slope(slot, --this.fixed[slot - this.firstSlot]);
      }
    }
    this.open(workshop.restingPrices.subarray(this.firstSlot, this.endSlot));
  }

  /** An estimate of the relaxation's optimum, on the scale of `standing`. It holds until a dive begins. */
  get value(): number {
    let value = 0;
    for (let slot = this.firstSlot; slot < this.endSlot; slot++) value += this.workshop.rows.dualValue(slot);
    for (const blend of this.blends) value += blend.lowest;
    return value;
  }

  /** Seeks a better line for everyone, then rebalances. Returns what the new lines save, summed. */
  round(allowance: Allowance, effort: Effort): number {
    const { workshop } = this;
    let saved = 0;
    let slots = this.endSlot - this.firstSlot;
    for (const blend of this.random.shuffle(this.blends)) {
      if (!workshop.charge(allowance)) return saved;
      blend.prune();
      saved += blend.generate(workshop.pricer, effort);
      blend.rebalance();
      slots += (blend.columns.length + 4) * (blend.columns[0]?.slots.length ?? 0);
    }
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++) {
      for (const blend of this.blends) if (blend.columns.length > 1) blend.rebalance();
      workshop.rows.settle(this.firstSlot, this.endSlot, SETTLING);
    }
    workshop.otherWork += SLOT_WORK * SWEEPS_PER_ROUND * slots;
    return saved;
  }

  /** Sets how fast the slots' prices move, as a multiple of the usual. */
  stiffen(times: number): void {
    const { rows, prices } = this.workshop;
    rows.stiffness = times * STIFFNESS * Math.sqrt(prices.cheapest * prices.dearest);
  }

  /**
   * Pushes each blend towards its leading options, by `strength` times the cheapest weight.
   * Returns about how many person-days are still undecided.
   */
  reinforce(strength: number): number {
    let undecided = 0;
    for (const blend of this.blends)
      undecided += blend.reinforce(strength * this.workshop.prices.cheapest, this.random);
    return undecided;
  }

  /** Pushes each blend towards one of its lines, drawn by share, by `strength` times the cheapest weight for each day. */
  lean(strength: number): void {
    for (const blend of this.blends) blend.lean(strength * this.workshop.prices.cheapest, this.random);
  }

  /** By slot from the first: a copy of the prices at which it rests. */
  get anchors(): Float64Array {
    return this.workshop.rows.anchor.slice(this.firstSlot, this.endSlot);
  }

  /** Gives a function that undoes what pricing learns about its lines from now on. */
  markTuning(): () => void {
    const marks = this.blends.flatMap(({ space }) => space.gauges.map(({ resource }) => resource.mark()));
    return () => marks.forEach((undo) => undo());
  }

  snapshot(): Snapshot {
    return {
      columns: new Map(this.blends.map((blend) => [blend, blend.columns.map((column) => ({ ...column }))])),
      anchors: this.anchors,
    };
  }

  restore({ columns, anchors }: Snapshot): void {
    for (const [blend, saved] of columns) blend.reset(saved);
    this.open(anchors);
  }

  /** Gives everyone their leading line, and everyone on the region's days their best task. */
  impose(state: State): void {
    for (const blend of this.blends) blend.impose(state);
    const { dayStart } = state.model;
    for (let shift = dayStart[this.region.firstDay]; shift < dayStart[this.region.endDay]; shift++) {
      assignTasks(state, this.workshop.rows, shift);
    }
  }

  private open(anchors: Float64Array): void {
    const { rows } = this.workshop;
    this.stiffen(1);
    rows.anchor.set(anchors, this.firstSlot);
    this.fixed.forEach((count, at) => rows.open(this.firstSlot + at, count));
    for (const { columns } of this.blends) {
      for (const { slots, share } of columns) if (share > 0) for (const slot of slots) rows.add(slot, share);
    }
  }
}
