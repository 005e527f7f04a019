/** The optimiser with a redundancy filter. */
import type { KeptStart } from '../../../../src-shared/domain/learned-model.ts';
import type { Score } from '../../../../src-shared/domain/score.ts';
import type { Model } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import type { Guide, GuideMaker } from '../../optimise/guide.ts';
import type { Region } from '../../optimise/relaxation.ts';
import type { Outcome } from '../../optimise/resolve-region.ts';
import type { Root } from '../../optimise/root.ts';
import type { Workshop } from '../../optimise/workshop.ts';
import { isIdle, type Filter } from '../filter.ts';
import type { Shelf } from '../shelf.ts';
import { startFrom, startMisfit } from './kept-start.ts';
import { optimiserAttributes, Survey, type Prospect } from './survey.ts';

/**
 * A needed step makes one example, and so does each stretch of this much redundant work. A leaf's odds are
 * then its gains for that much work, by which steps of any size can be compared.
 */
export const WORK_PER_EXAMPLE = 100;
/** After this many skips in a row a step is taken all the same, so that no tree can halt a search. */
const MOST_SKIPS = 64;

export interface Learning {
  filter?: Filter<Prospect>;
  start?: KeptStart;
}

/** Skips the steps that are not worth their work. With no filter it skips none. */
export class Pilot implements Guide {
  protected readonly survey: Survey;
  private readonly state: State;
  private readonly workshop: Workshop;
  private readonly filter: Filter<Prospect> | undefined;
  private readonly start: KeptStart | undefined;
  /** A problem that is too large to dive whole has no dive to set its steps against. */
  private diveWork = Infinity;
  private skipped = 0;

  constructor(workshop: Workshop, state: State, { filter, start }: Learning) {
    this.workshop = workshop;
    this.state = state;
    this.filter = filter && !isIdle(filter.settings) ? filter : undefined;
    this.start = start;
    this.survey = new Survey(workshop, state);
  }

  prime({ relaxation }: Root): void {
    if (this.start) startFrom(this.start, relaxation, this.state.model, this.workshop);
  }

  dived(root: Root, work: number): void {
    if (this.diveWork === Infinity) this.diveWork = Math.max(1, work);
    this.survey.dived(root);
  }

  skips(region: Region, best: Score): boolean {
    const { filter, survey } = this;
    if (!filter) return false;
    const started = filter.clock?.() ?? 0;
    const { floor, leastGains = 0 } = filter.settings;
    const odds = (leastGains * WORK_PER_EXAMPLE) / this.diveWork;
    survey.renew(best);
    const redundant = filter.tree.share(survey.describe(region)) < Math.max(floor, odds / (1 + odds));
    filter.classified++;
    if (filter.clock) filter.milliseconds += filter.clock() - started;
    return redundant && ++this.skipped <= MOST_SKIPS;
  }

  taken(region: Region | undefined, outcome: Outcome, work: number): void {
    this.skipped = 0;
    this.survey.taken(region, outcome, work);
  }
}

/** What a shelf holds for the optimiser, if anything. */
export function optimiserGuide(shelf: Shelf, { period }: Model): GuideMaker | undefined {
  const filter = shelf.filterFor('optimise', optimiserAttributes);
  if (!filter) return undefined;
  const kept = filter.model.start;
  const misfit = kept && startMisfit(kept, period.problem);
  if (misfit)
    shelf.remarks.push(`The model's lines and prices were set aside: ${misfit}. Its filter was used.`);
  const start = misfit ? undefined : kept;
  return (workshop, state) => new Pilot(workshop, state, { filter, start });
}
