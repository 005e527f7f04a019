import type { Score } from '../../../../src-shared/domain/score.ts';
import type { Matrix } from '../../model/matrix.ts';
import { priceOf } from '../../model/prices.ts';
import type { State } from '../../model/state.ts';
import type { Task } from '../../optimise/regions.ts';
import type { Region } from '../../optimise/relaxation.ts';
import type { Root } from '../../optimise/root.ts';
import type { Workshop } from '../../optimise/workshop.ts';
import { indices } from '../../random.ts';
import type { Attribute, AttributeClass } from '../attribute.ts';
import { Bearings } from './bearings.ts';
import { VainSteps } from './vain-steps.ts';

/** What is known of a step before it is taken: each id, with its name and class. Costs are in cheapest weights. */
const FACTS = {
  dive: ['the step is a dive from the root', 'operator-problem', 'flag'],
  local: ['the step is a spell of local search', 'operator-problem', 'flag'],
  days: ['the number of days that are freed', 'operator-problem'],
  size: ['the percentage of the roster that is freed', 'operator-problem'],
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
    this.seen = state.matrix.slice();
  }

  dived({ snapshot, bound }: Root): void {
    this.bearings = snapshot && new Bearings(this.workshop, this.state, snapshot);
    this.bound = bound;
    this.seen.set(this.state.matrix);
    this.vain.forget(this.whole);
    this.sinceGain = 0;
  }

  taken({ region }: Task, gained: boolean, work: number): void {
    this.sinceGain = gained ? 0 : this.sinceGain + work;
    if (gained) this.vain.forget(region ?? this.whole);
    else if (region) this.vain.add(region);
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

  /** With no task, it describes a dive. */
  describe(task?: Task): Prospect {
    const { bearings, whole, wholeRegret, sinceGain } = this;
    const { prices } = this.workshop;
    const region = task?.region ?? whole;
    const days = region.endDay - region.firstDay;
    const people = region.employees.length / whole.employees.length;
    const size = (people * days) / (whole.endDay - whole.firstDay);
    const { overlap, repeats } = this.vain.compare(region);
    const [ofLines, ofCover] = [bearings?.regretOfLines(region) ?? 0, bearings?.regretOfCover(region) ?? 0];
    // Local search frees no region, and must not pass for the largest.
    const freed = task && !task.region ? 0 : 1;
    const regret = (freed * (ofLines + ofCover)) / prices.cheapest;
    const aboveBound = this.bound > -Infinity ? priceOf(this.state, prices) - this.bound : wholeRegret;
    return {
      dive: +!task,
      local: 1 - freed,
      days: freed * days,
      size: freed * 100 * size,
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
