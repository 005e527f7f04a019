/** The optimiser with a redundancy filter. */
import type { KeptStart } from '../../../../src-shared/domain/learned-model.ts';
import { compareScores, type Score } from '../../../../src-shared/domain/score.ts';
import type { Model } from '../../model/model.ts';
import type { State } from '../../model/state.ts';
import type { Guide, GuideMaker, Situation } from '../../optimise/guide.ts';
import { taskOf, type Task } from '../../optimise/regions.ts';
import type { Root } from '../../optimise/root.ts';
import type { Workshop } from '../../optimise/workshop.ts';
import type { Random } from '../../random.ts';
import { isIdle, type Filter } from '../filter.ts';
import type { Shelf } from '../shelf.ts';
import { startFrom, startMisfit } from './kept-start.ts';
import { optimiserAttributes, Survey, type Prospect } from './survey.ts';

/**
 * A needed step makes one example, and so does each stretch of this much redundant work. A leaf's odds are
 * then its gains for that much work, by which steps of any size can be compared.
 */
export const WORK_PER_EXAMPLE = 100;
/** One step in this many is the optimiser's own pick, so that no tree can shut out a kind of step. */
const OWN_PICK_EVERY = 8;
/** A roster is given up only after this many draws of candidates have held none worth taking. */
const DRAWS_BEFORE_DIVING = 3;

export interface Learning {
  filter?: Filter<Prospect>;
  start?: KeptStart;
}

/** Takes the likeliest of some steps, and dives anew when none is worth its work. With no filter it changes no step. */
export class Pilot implements Guide {
  protected readonly survey: Survey;
  protected readonly state: State;
  protected readonly workshop: Workshop;
  private readonly random: Random;
  private readonly filter: Filter<Prospect> | undefined;
  private readonly start: KeptStart | undefined;
  /** The best score at the last step, and the dives since that last got better. */
  private record: Score | undefined;
  private barrenDives = 0;
  private diveWork = 0;
  private steps = 0;

  constructor(workshop: Workshop, state: State, random: Random, { filter, start }: Learning) {
    this.workshop = workshop;
    this.state = state;
    this.random = random;
    this.filter = filter && !isIdle(filter.settings) ? filter : undefined;
    this.start = start;
    this.survey = new Survey(workshop, state);
  }

  prime({ relaxation }: Root): void {
    if (this.start) startFrom(this.start, relaxation, this.state.model, this.workshop);
  }

  dived(root: Root, work: number): void {
    // About half of the first goes on the relaxation, which later dives start from.
    this.diveWork = this.diveWork === 0 ? work / 2 : work;
    this.barrenDives++;
    this.survey.dived(root);
  }

  next(situation: Situation): Task | undefined {
    const { filter, random } = this;
    const started = filter?.clock?.() ?? 0;
    const { broken, gaps, cost } = situation.best;
    if (!this.record || compareScores(situation.best, this.record) < 0) this.barrenDives = 0;
    this.record = { broken, gaps, cost };
    this.survey.renew(situation.best);
    const task =
      filter && ++this.steps % OWN_PICK_EVERY !== 0
        ? this.likeliest(filter, situation)
        : taskOf(this.state.model, situation.shapes.pick(random, situation.mostSteps), random);
    if (filter?.clock) filter.milliseconds += filter.clock() - started;
    return task;
  }

  taken(task: Task, gained: boolean, work: number): void {
    this.survey.taken(task, gained, work);
  }

  private likeliest(filter: Filter<Prospect>, situation: Situation): Task | undefined {
    const { random, survey } = this;
    const { candidates, selectivity, floor, leastGains = 0 } = filter.settings;
    const shapes = situation.shapes.affordable(situation.mostSteps);
    const least = situation.canDive ? Math.max(floor, this.leastShare(leastGains, situation)) : 0;
    // More candidates than this would cost more than the steps that they save.
    const count = Math.min(candidates, 4 * shapes.length);
    let [chosen, greatest]: [Task | undefined, number] = [undefined, -1];
    for (let draw = 0; draw < DRAWS_BEFORE_DIVING && greatest < least; draw++) {
      for (let tried = 0; tried < count && greatest <= Math.max(selectivity, least); tried++) {
        // Where the tree has no preference the first stands, and that is the optimiser's own pick.
        const shape = chosen
          ? shapes[random.below(shapes.length)]
          : situation.shapes.pick(random, situation.mostSteps);
        const task = taskOf(this.state.model, shape, random);
        const share = filter.tree.share(survey.describe(task));
        filter.classified++;
        if (share > greatest) [chosen, greatest] = [task, share];
      }
    }
    return greatest < least ? undefined : chosen;
  }

  /**
   * The share at which a step gives `leastGains` for the work of a dive. The best roster is held to less, as
   * each of its gains is a new best. Each dive that brings none lowers the bar, so polishing is never shut out.
   */
  private leastShare(leastGains: number, { best }: Situation): number {
    const gains =
      leastGains / (compareScores(this.state, best) <= 0 ? 2 + this.barrenDives : 1 + this.barrenDives / 3);
    const odds = (gains * WORK_PER_EXAMPLE) / Math.max(1, this.diveWork);
    return odds / (1 + odds);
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
  return (workshop, state, random) => new Pilot(workshop, state, random, { filter, start });
}
