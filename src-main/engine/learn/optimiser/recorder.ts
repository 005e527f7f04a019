import type { Score } from '../../../../src-shared/domain/score.ts';
import type { Region } from '../../optimise/relaxation.ts';
import type { Outcome } from '../../optimise/resolve-region.ts';
import type { Root } from '../../optimise/root.ts';
import { Pilot, WORK_PER_EXAMPLE } from './pilot.ts';
import type { Prospect } from './survey.ts';

/** A step as it was described beforehand. It was needed if it gained: without any other, the roster is as good. */
export interface TakenStep {
  prospect: Prospect;
  work: number;
  needed: boolean;
}

/** Gives each needed step once, and redundant ones in proportion to their work. */
export function sampleByWork(
  steps: readonly TakenStep[],
  add: (prospect: Prospect, needed: boolean) => void,
): void {
  let wasted = 0;
  for (const { prospect, work, needed } of steps) {
    if (needed) add(prospect, true);
    else for (wasted += work; wasted >= WORK_PER_EXAMPLE; wasted -= WORK_PER_EXAMPLE) add(prospect, false);
  }
}

/** A pilot that keeps its steps on regions. */
export class Recorder extends Pilot {
  readonly path: TakenStep[] = [];
  firstDive: Prospect | undefined;
  private pending: Prospect | undefined;

  override dived(root: Root, work: number): void {
    this.firstDive ??= this.survey.describe();
    super.dived(root, work);
  }

  override skips(region: Region, best: Score): boolean {
    this.survey.renew(best);
    this.pending = this.survey.describe(region);
    return super.skips(region, best);
  }

  override taken(region: Region | undefined, outcome: Outcome, work: number): void {
    super.taken(region, outcome, work);
    if (region && this.pending)
      this.path.push({ prospect: this.pending, work, needed: outcome === 'gained' });
  }
}
