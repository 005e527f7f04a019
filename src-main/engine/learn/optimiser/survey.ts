import type { Score } from '../../../../src-shared/domain/score.ts';
import type { Matrix } from '../../model/matrix.ts';
import { priceOf } from '../../model/prices.ts';
import type { State } from '../../model/state.ts';
import type { Region } from '../../optimise/relaxation.ts';
import type { Outcome } from '../../optimise/resolve-region.ts';
import type { Root } from '../../optimise/root.ts';
import type { Workshop } from '../../optimise/workshop.ts';
import { indices } from '../../random.ts';
import type { Attribute, AttributeClass } from '../attribute.ts';
import { Bearings } from './bearings.ts';
import { VainSteps } from './vain-steps.ts';

/** What is known of a step before it is taken: each id, with its name and class. Costs are in cheapest weights. */
const FACTS = {
  dive: ['the step is a dive from the root', 'operator-problem', 'flag'],
  // Stored models may ask this. The answer is always no, as local search is never skipped.
  local: ['the step is a spell of local search', 'operator-problem', 'flag'],
  days: ['the number of days that are freed', 'operator-problem'],
  size: ['the percentage of the roster that is freed', 'operator-problem'],
  people: ['the percentage of the staff that is freed', 'operator-problem'],
  firstDay: ['the first day that is freed', 'operator-problem'],
  lastDay: ['the last day that is freed', 'operator-problem'],
  barren: ['the percentage of the region that one step has shown to hold no gain', 'state-operator'],
  overlap: ['the percentage of the region that one step has tried in vain', 'state-operator'],
  repeats: ['the number of times that most of the region was tried in vain', 'state-operator'],
  regret: ["the region's excess cost at the relaxation's prices", 'operator-state-problem'],
  regretDensity: [
    "the region's excess cost as a percentage of the usual for its size",
    'operator-state-problem',
  ],
  untriedRegret: ["the region's untried excess cost for its size", 'operator-state-problem'],
  freshRegret: ["the region's excess cost, discounted for the work spent in vain", 'operator-state-problem'],
  aboveBound: ["the roster's distance from the bound", 'state-problem'],
  aboveBest: ["the roster's distance from the best so far", 'state-problem'],
  sinceGain: ['the work since the last gain', 'state-problem'],
} as const satisfies Record<string, readonly [string, AttributeClass, 'flag'?]>;

/** A region that was tried in vain keeps this much of its promise, as no two tries are alike. */
const SECOND_CHANCE = 0.05;
/** The work without a gain that halves `freshRegret`. */
const HALVING_WORK = 100;

export type Prospect = Record<keyof typeof FACTS, number>;

export function optimiserAttributes(): Attribute<Prospect>[] {
  return Object.entries(FACTS).map(([id, [name, attributeClass, kind = 'number' as const]]) => ({
    id,
    name,
    class: attributeClass,
    kind,
    read: (prospect) => prospect[id as keyof Prospect],
  }));
}

/** Follows an optimiser's search, so as to describe the steps that it might take next. */
export class Survey {
  private readonly workshop: Workshop;
  private readonly state: State;
  private readonly whole: Region;
  private readonly vain: VainSteps;
  /** Those whose relaxation showed nothing to gain, on the roster as it still is. */
  private readonly barren: VainSteps;
  /** The roster when it was last looked at. */
  private readonly seen: Matrix;
  /** A problem that is too large to dive whole has none. */
  private bearings: Bearings | undefined;
  private bound = -Infinity;
  private wholeRegret = 0;
  private aboveBest = 0;
  private sinceGain = 0;

  constructor(workshop: Workshop, state: State) {
    const { employeeCount, firstFreeDay, dayCount } = state.model;
    this.workshop = workshop;
    this.state = state;
    this.whole = { employees: indices(employeeCount), firstDay: firstFreeDay, endDay: dayCount };
    this.vain = new VainSteps(employeeCount);
    this.barren = new VainSteps(employeeCount);
    this.seen = state.matrix.slice();
  }

  dived({ snapshot, bound }: Root): void {
    this.bearings = snapshot && new Bearings(this.workshop, this.state, snapshot);
    this.bound = bound;
    this.seen.set(this.state.matrix);
    this.vain.forget(this.whole);
    this.barren.forget(this.whole);
    this.sinceGain = 0;
  }

  taken(region: Region | undefined, outcome: Outcome, work: number): void {
    this.sinceGain = outcome === 'gained' ? 0 : this.sinceGain + work;
    if (outcome === 'gained') this.vain.forget(region ?? this.whole);
    else if (region) this.vain.add(region);
    if (outcome === 'gained' || outcome === 'moved') this.barren.forget(this.whole);
    else if (region && outcome === 'barren') this.barren.add(region);
  }

  /** Catches up with the roster. Call it before describing steps. */
  renew(best: Score): void {
    const { state, seen, bearings, workshop } = this;
    const { matrix } = state;
    const { employeeCount, shiftCount } = state.model;
    this.aboveBest = priceOf(state, workshop.prices) - priceOf(best, workshop.prices);
    if (!bearings) return;
    let anyChange = false;
    for (let employee = 0; employee < employeeCount; employee++) {
      const end = (employee + 1) * shiftCount;
      let cell = employee * shiftCount;
      while (cell < end && seen[cell] === matrix[cell]) cell++;
      if (cell === end) continue;
      bearings.measureLine(employee);
      anyChange = true;
    }
    if (anyChange) {
      seen.set(matrix);
      bearings.measureCover();
    }
    this.wholeRegret = bearings.regretOfLines(this.whole) + bearings.regretOfCover(this.whole);
  }

  /** With no region, it describes a dive. */
  describe(freed?: Region): Prospect {
    const { bearings, whole, wholeRegret, sinceGain } = this;
    const { prices } = this.workshop;
    const region = freed ?? whole;
    const days = region.endDay - region.firstDay;
    const people = region.employees.length / whole.employees.length;
    const size = (people * days) / (whole.endDay - whole.firstDay);
    const { overlap, repeats } = this.vain.compare(region);
    const [ofLines, ofCover] = [bearings?.regretOfLines(region) ?? 0, bearings?.regretOfCover(region) ?? 0];
    const regret = (ofLines + ofCover) / prices.cheapest;
    const aboveBound = this.bound > -Infinity ? priceOf(this.state, prices) - this.bound : wholeRegret;
    return {
      dive: +!freed,
      local: 0,
      days,
      size: 100 * size,
      people: 100 * people,
      firstDay: region.firstDay + 1,
      lastDay: region.endDay,
      barren: 100 * this.barren.compare(region).overlap,
      overlap: 100 * overlap,
      repeats,
      regret,
      regretDensity: (100 * (ofLines + people * ofCover)) / (size * wholeRegret || 1),
      untriedRegret: (regret * (1 + SECOND_CHANCE - overlap)) / size,
      freshRegret: regret / (1 + repeats) / (1 + sinceGain / HALVING_WORK),
      aboveBound: Math.max(0, aboveBound) / prices.cheapest,
      aboveBest: this.aboveBest / prices.cheapest,
      sinceGain,
    };
  }
}
