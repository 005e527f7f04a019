import { priceOf } from '../../model/prices.ts';
import type { Situation } from '../../optimise/guide.ts';
import type { Task } from '../../optimise/regions.ts';
import type { Root } from '../../optimise/root.ts';
import { Pilot, WORK_PER_EXAMPLE } from './pilot.ts';
import type { Prospect } from './survey.ts';

/** A step as it was described beforehand, with its work and the roster's price on either side of it. */
export interface TakenStep {
  prospect: Prospect;
  work: number;
  before: number;
  after: number;
}

/** The polishing of one roster, which a dive usually gave. */
export interface Stint {
  steps: TakenStep[];
  /** The price that it ended at. */
  result: number;
}

/** A gain below this part of all that its stint went on to gain is taken to be swept up by the larger ones. */
const LEAST_PART = 0.1;

/**
 * A step is needed if it gained, by enough to matter, on a roster that came to something: the best so far, or
 * one in the better half of the run's.
 */
export function tagStints(stints: readonly Stint[]): (TakenStep & { needed: boolean })[] {
  const results = stints.map(({ result }) => result);
  const median = results.toSorted((first, second) => first - second)[(results.length - 1) >> 1];
  let best = Infinity;
  return stints.flatMap(({ steps, result }) => {
    best = Math.min(best, result);
    const counts = result <= Math.max(best, median);
    return steps.map((step) => {
      const gain = step.before - step.after;
      return { ...step, needed: counts && gain > 0 && gain >= LEAST_PART * (step.before - result) };
    });
  });
}

/** Gives each needed step once, and redundant ones in proportion to their work. */
export function sampleByWork(
  steps: readonly (TakenStep & { needed: boolean })[],
  add: (prospect: Prospect, needed: boolean) => void,
): void {
  let wasted = 0;
  for (const { prospect, work, needed } of steps) {
    if (needed) add(prospect, true);
    else for (wasted += work; wasted >= WORK_PER_EXAMPLE; wasted -= WORK_PER_EXAMPLE) add(prospect, false);
  }
}

/** A pilot that keeps its path. */
export class Recorder extends Pilot {
  readonly stints: Stint[] = [];
  firstDive: Prospect | undefined;
  private pending: Pick<TakenStep, 'prospect' | 'before'> | undefined;

  override dived(root: Root, work: number): void {
    this.firstDive ??= this.survey.describe();
    super.dived(root, work);
    this.stints.push({ steps: [], result: this.price });
  }

  override next(situation: Situation): Task | undefined {
    const task = super.next(situation);
    this.pending = task && { prospect: this.survey.describe(task), before: this.price };
    return task;
  }

  override taken(task: Task, gained: boolean, work: number): void {
    super.taken(task, gained, work);
    if (!this.pending) return;
    const { prospect, before } = this.pending;
    // At the end the optimiser goes back to its best roster.
    if (this.stints.at(-1)?.result !== before) this.stints.push({ steps: [], result: before });
    const stint = this.stints[this.stints.length - 1];
    stint.result = this.price;
    stint.steps.push({ prospect, work, before, after: stint.result });
  }

  private get price(): number {
    return priceOf(this.state.score, this.workshop.prices);
  }
}
