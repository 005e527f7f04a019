import { compareScores, COST_TOLERANCE } from '../../../src-shared/domain/score.ts';
import type { Allowance } from '../allowance.ts';
import { hasFreeDays } from '../model/model.ts';
import { priceOf } from '../model/prices.ts';
import type { State } from '../model/state.ts';
import type { Random } from '../random.ts';
import { anneal } from '../search/anneal.ts';
import { Best } from '../search/best.ts';
import { repair } from '../search/repair.ts';
import type { Board } from './board.ts';
import { costBound } from './bound.ts';
import type { Guide } from './guide.ts';
import { openingFor, type Sweep } from './opening.ts';
import { drawEmployees, Shapes, taskOf, type Task } from './regions.ts';
import { mergeRegion, outcomeOf, resolveRegion, type Outcome } from './resolve-region.ts';
import { Root, stepsToDive } from './root.ts';
import type { Workshop } from './workshop.ts';

/** One thread's place among those that optimise the same problem. */
export interface Seat {
  board: Board;
  index: number;
  count: number;
}

export interface OptimiserOptions {
  seat?: Seat;
  guide?: Guide;
  /** A proven lower bound on gaps. */
  leastGaps?: number;
  /** Called after every step, with the best roster so far and the bound on its cost. */
  onStep?(best: Best, bound: number | null): void;
}

const LOCAL_SEARCH_STEPS = 500;
const LOCAL_SEARCH_HEAT = 0.1;
/** A roster that is the best so far is polished this many times longer than others. */
const LEADER_PATIENCE = 3;
/** With less than this many first dives' worth of effort left, all of it goes to the best roster. */
const DIVES_IN_RESERVE = 4;

/**
 * Improves a roster until the allowance ends or none can be better. It dives the whole problem, polishes
 * the result by solving regions afresh, and when that stalls dives again.
 */
export class Optimiser {
  private readonly workshop: Workshop;
  private readonly state: State;
  private readonly allowance: Allowance;
  private readonly random: Random;
  private readonly options: OptimiserOptions;
  private readonly shapes: Shapes;
  private readonly best: Best;
  private priceBound = -Infinity;
  /** Whether it works on the best roster of all threads, rather than on one of its own. */
  private joint = false;

  constructor(
    workshop: Workshop,
    state: State,
    allowance: Allowance,
    random: Random,
    options: OptimiserOptions = {},
  ) {
    this.workshop = workshop;
    this.state = state;
    this.allowance = allowance;
    this.random = random;
    this.options = options;
    this.shapes = new Shapes(state.model);
    this.best = new Best(state);
  }

  /** A proven lower bound on cost, for rosters with no more gaps than the best. */
  get bound(): number | null {
    if (this.best.broken === 0 && this.best.cost <= COST_TOLERANCE) return 0;
    return costBound(this.priceBound, this.best, this.workshop.prices);
  }

  /** Leaves the state at the best roster found. */
  run(): void {
    const { workshop, state } = this;
    if (hasFreeDays(state.model) && !this.done) {
      const { index = 0, count = 1 } = this.options.seat ?? {};
      const { sweep, dives } = openingFor(
        stepsToDive(workshop, state),
        this.allowance.stepsLeft,
        index,
        count,
      );
      if (sweep) this.sweep(sweep);
      if (dives) this.diveRepeatedly(dives === 'rough');
      this.joint = true;
      state.load(this.best.matrix);
      this.polish(this.random, () => Infinity);
    }
    this.share();
    state.load(this.best.matrix);
  }

  private get done(): boolean {
    const { broken, gaps, cost } = this.best;
    const proven =
      broken === 0 && gaps <= (this.options.leastGaps ?? 0) && cost <= (this.bound ?? 0) + COST_TOLERANCE;
    return proven || this.allowance.exhausted;
  }

  private diveRepeatedly(rough: boolean): void {
    const { state, allowance, best } = this;
    const started = allowance.steps;
    this.joint = false;
    const root = new Root(this.workshop, state, this.random.fork());
    this.options.guide?.prime(root);
    let firstDive = 0;
    do {
      const [before, random] = [allowance.steps, this.random.fork()];
      root.dive(state, allowance, rough);
      firstDive ||= 1 + allowance.steps - started;
      this.priceBound = Math.max(this.priceBound, root.bound);
      // Rounding, and links between people, can leave a breach that a few moves mend.
      if (state.broken > best.broken || state.gaps > best.gaps)
        repair(state, allowance, random, { patience: 100 });
      this.share();
      this.options.guide?.dived(root, allowance.steps - before);
      this.polish(random, () => {
        if (allowance.stepsLeft < DIVES_IN_RESERVE * firstDive) return 0;
        return firstDive * (compareScores(state, best) <= 0 ? LEADER_PATIENCE : 1);
      });
    } while (!this.done && allowance.stepsLeft >= DIVES_IN_RESERVE * firstDive);
  }

  /** Works through the period with everyone free, in ever longer windows. Each of `count` threads takes its own stretch. */
  private sweep({ passes, index, count }: Sweep): void {
    const { model } = this.state;
    const stretch = (model.dayCount - model.firstFreeDay) / count;
    const [from, to] = [index, index + 1].map((part) => model.firstFreeDay + Math.round(part * stretch));
    this.joint = true;
    for (const days of passes) {
      // Windows start at half their length back, so that their edges fall inside the last pass's windows.
      for (
        let day = from - (days >> 1);
        day < to - (index + 1 < count ? days >> 1 : 0) && !this.done;
        day += days
      ) {
        const employees = drawEmployees(model, model.employeeCount, this.random);
        const region = {
          employees,
          firstDay: Math.max(model.firstFreeDay, day),
          endDay: Math.min(model.dayCount, day + days),
        };
        this.catchUp();
        this.step({ shape: { employees: model.employeeCount, days }, region }, this.random);
      }
    }
  }

  /**
   * Takes steps until those since the last gain are booked at `patience`. Each has a generator of its own,
   * so skipping one that would have changed nothing leaves the rest of the search as it was.
   */
  private polish(stint: Random, patience: () => number): void {
    const { allowance, shapes, options } = this;
    for (let idle = 0; !this.done && idle < patience();) {
      const random = stint.fork();
      const task = taskOf(this.state.model, shapes.pick(random, allowance.stepsLeft / 4), random);
      this.catchUp();
      if (task.region && options.guide?.skips(task.region, this.best) && !shapes.timesNext(task.shape)) {
        allowance.spend();
        idle += shapes.record(task.shape, 0, 0);
        continue;
      }
      const { outcome, work, booked } = this.step(task, random);
      options.guide?.taken(task.region, outcome, work);
      idle = outcome === 'gained' ? 0 : idle + booked;
    }
  }

  private get board(): Board | undefined {
    return this.joint ? this.options.seat?.board : undefined;
  }

  private catchUp(): void {
    const ahead = this.board?.betterThan(this.state);
    if (ahead) this.state.load(ahead.matrix);
  }

  /** Solves a region afresh or, with none, searches locally for a spell. */
  private step({ shape, region }: Task, random: Random): { outcome: Outcome; work: number; booked: number } {
    const { workshop, state, allowance } = this;
    const [before, started] = [state.score, workshop.steps];
    allowance.spend();
    const outcome = region
      ? resolveRegion(workshop, state, region, allowance, random)
      : this.searchLocally(random);
    const work = region ? workshop.steps - started : LOCAL_SEARCH_STEPS;
    const gain = Math.max(
      workshop.prices.cheapest,
      priceOf(before, workshop.prices) - priceOf(state, workshop.prices),
    );
    const booked = this.shapes.record(shape, outcome === 'gained' ? gain : 0, work);
    const theirs = outcome === 'gained' && this.board?.betterThan(before);
    if (theirs && region) mergeRegion(workshop, state, region, theirs, allowance, random);
    this.share();
    return { outcome, work, booked };
  }

  /** Serves what pricing does not see: links, and lines whose rules make too large a graph. */
  private searchLocally(random: Random): Outcome {
    const { state, allowance } = this;
    const before = new Best(state);
    if (state.broken > 0 || state.gaps > (this.options.leastGaps ?? 0))
      repair(state, allowance.share(1, LOCAL_SEARCH_STEPS), random);
    anneal(state, allowance.share(1, LOCAL_SEARCH_STEPS), random, this.workshop.prices, LOCAL_SEARCH_HEAT);
    return outcomeOf(state, before);
  }

  private share(): void {
    const { best, options } = this;
    best.offer(this.state);
    if (options.seat) {
      const { board } = options.seat;
      board.offer(best);
      best.offer(board.betterThan(best) ?? best);
      this.priceBound = board.shareBound(this.priceBound);
    }
    options.onStep?.(best, this.bound);
  }
}
