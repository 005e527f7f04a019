import type { Allowance } from '../allowance.ts';
import type { State } from '../model/state.ts';
import { indices, type Random } from '../random.ts';
import { holdsEveryLine, priceBound } from './bound.ts';
import { converge, dive } from './dive.ts';
import { Relaxation, type Snapshot } from './relaxation.ts';
import type { Workshop } from './workshop.ts';

/** For each person, as a part of the cheapest weight. */
const TOLERANCE = 0.01;
const MOST_FIRST_ROUNDS = 220;
/** Each later dive first takes the relaxation a little further, which tightens the bound. */
const MOST_LATER_ROUNDS = 15;
/** A first dive needs about this many rounds to beat working through the period in windows. */
const ROUNDS_NEEDED = 110;
/** An arc takes about 20 bytes, in each thread. */
const MOST_ARCS = 22_000_000;
/** Pricing one line, for each of its arcs and each of its days, in steps. */
const STEPS_PER_ARC = 0.0004;
const STEPS_PER_DAY = 0.03;

/** Whether the whole problem can be relaxed and dived within memory and `steps`. Judged from a few employees. */
export function canDiveWhole({ plans, spaces }: Workshop, state: State, steps: number): boolean {
  const { employeeCount, firstFreeDay, dayCount } = state.model;
  const sample = [...new Set(indices(4).map((quarter) => (quarter * employeeCount) >> 2))];
  const sizes = sample.map((employee) => {
    const plan = plans.of(employee);
    return (plan && spaces.cut(state, plan, firstFreeDay, dayCount)?.arcTarget.length) ?? 0;
  });
  const arcs = (sizes.reduce((sum, size) => sum + size, 0) / sample.length) * employeeCount;
  const stepsPerRound = STEPS_PER_ARC * arcs + STEPS_PER_DAY * employeeCount * (dayCount - firstFreeDay);
  return arcs <= MOST_ARCS && ROUNDS_NEEDED * stepsPerRound <= steps;
}

/** The relaxation of the whole problem. It gives the bound, and a fresh roster each time that it is dived. */
export class Root {
  /** On the price of any roster that breaks no rule. */
  bound = -Infinity;
  /** The relaxation as it stood before the latest dive. */
  snapshot: Snapshot | undefined;
  readonly relaxation: Relaxation;
  private readonly workshop: Workshop;

  constructor(workshop: Workshop, state: State, random: Random) {
    const { employeeCount, firstFreeDay, dayCount } = state.model;
    const region = { employees: indices(employeeCount), firstDay: firstFreeDay, endDay: dayCount };
    this.workshop = workshop;
    this.relaxation = new Relaxation(workshop, state, region, random);
  }

  /** Puts a new roster in the state, which may be worse than the one that it had. */
  dive(state: State, allowance: Allowance): void {
    const { relaxation, workshop } = this;
    const tolerance = TOLERANCE * workshop.prices.cheapest;
    if (this.snapshot) {
      relaxation.restore(this.snapshot);
      converge(relaxation, allowance.share(0.3), tolerance / 10, MOST_LATER_ROUNDS);
    } else converge(relaxation, allowance.share(0.5), tolerance, MOST_FIRST_ROUNDS);
    relaxation.keepPrices();
    this.snapshot = relaxation.snapshot();
    if (holdsEveryLine(relaxation, state.model)) {
      this.bound = Math.max(this.bound, priceBound(relaxation, workshop, state.model, allowance.share(0.1)));
      relaxation.restore(this.snapshot);
    }
    dive(relaxation, allowance.share(0.8), 1);
    relaxation.impose(state);
  }
}
