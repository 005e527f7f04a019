import { compareScores, COST_TOLERANCE } from '../../../src-shared/domain/score.ts';
import type { Allowance } from '../allowance.ts';
import type { State } from '../model/state.ts';
import type { Random } from '../random.ts';
import { anneal } from '../search/anneal.ts';
import { Best } from '../search/best.ts';
import { repair } from '../search/repair.ts';
import type { Board } from './board.ts';
import { costBound } from './bound.ts';
import type { Guide } from './guide.ts';
import { priceOf } from '../model/prices.ts';
import { drawEmployees, Shapes, taskOf, type Shape } from './regions.ts';
import type { Region } from './relaxation.ts';
import { mergeRegion, resolveRegion } from './resolve-region.ts';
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

/** The lengths of the windows in which a problem that is too large to dive whole is swept, pass by pass. */
const SWEEP_DAYS = [7, 14, 28];
const LONG_DIVE_STEPS = 800_000;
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
    const canChange = state.matrix.length > 0 && state.model.firstFreeDay < state.model.dayCount;
    if (canChange && !this.done) {
      this.open(stepsToDive(workshop, state));
      this.joint = true;
      state.load(this.best.matrix);
      this.polish(() => Infinity);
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

  /** Makes a good roster of a merely legal one, given what a dive of the whole problem would take. */
  private open(diveSteps: number): void {
    const { index = 0, count = 1 } = this.options.seat ?? {};
    // With another thread to fall back on, a rough dive is worth trying on less.
    const reach = count > 1 && diveSteps <= LONG_DIVE_STEPS ? 2 : 1;
    if (diveSteps > reach * this.allowance.stepsLeft) return this.sweep(SWEEP_DAYS, index, count);
    if (diveSteps > Math.min(LONG_DIVE_STEPS, count > 1 ? this.allowance.stepsLeft / 3 : Infinity)) {
      // A long dive shows nothing until it ends, takes much memory, and may be cut short. So only the last thread dives.
      if (index < count - 1) return this.sweep(SWEEP_DAYS, index, count - 1);
      if (count === 1) this.sweep(SWEEP_DAYS.slice(0, 1), 0, 1);
      this.joint = false;
    }
    this.diveRepeatedly(diveSteps > this.allowance.stepsLeft / 2);
  }

  private diveRepeatedly(rough: boolean): void {
    const { state, allowance, best } = this;
    const started = allowance.steps;
    const root = new Root(this.workshop, state, this.random);
    this.options.guide?.prime(root);
    let firstDive = 0;
    do {
      const before = allowance.steps;
      root.dive(state, allowance, rough);
      firstDive ||= 1 + allowance.steps - started;
      this.priceBound = Math.max(this.priceBound, root.bound);
      // Rounding, and links between people, can leave a breach that a few moves mend.
      if (state.broken > best.broken || state.gaps > best.gaps)
        repair(state, allowance, this.random, { patience: 100 });
      this.share();
      this.options.guide?.dived(root, allowance.steps - before);
      this.polish(() => {
        if (allowance.stepsLeft < DIVES_IN_RESERVE * firstDive) return 0;
        return firstDive * (compareScores(state, best) <= 0 ? LEADER_PATIENCE : 1);
      });
    } while (!this.done && allowance.stepsLeft >= DIVES_IN_RESERVE * firstDive);
  }

  /** Works through the period with everyone free, in ever longer windows. Each of `count` threads takes its own stretch. */
  private sweep(passes: readonly number[], index: number, count: number): void {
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
        this.step({ employees: model.employeeCount, days }, region);
      }
    }
  }

  /** Takes steps until `patience` steps of the allowance have passed with no gain. */
  private polish(patience: () => number): void {
    const { allowance, random, shapes, best } = this;
    const { guide } = this.options;
    for (let lastGain = allowance.steps; !this.done && allowance.steps - lastGain < patience();) {
      const [started, mostSteps] = [allowance.steps, allowance.stepsLeft / 4];
      const task = guide
        ? guide.next({ shapes, mostSteps, best, canDive: !this.joint })
        : taskOf(this.state.model, shapes.pick(random, mostSteps), random);
      if (!task) return;
      const gained = this.step(task.shape, task.region);
      guide?.taken(task, gained, allowance.steps - started);
      if (gained) lastGain = allowance.steps;
    }
  }

  /** Solves a region afresh or, with none, searches locally for a spell. Says whether that gained. */
  private step(shape: Shape, region: Region | undefined): boolean {
    const { workshop, state, allowance, random } = this;
    const board = this.joint ? this.options.seat?.board : undefined;
    const ahead = board?.betterThan(state);
    if (ahead) state.load(ahead.matrix);
    const [before, started] = [state.score, allowance.steps];
    allowance.spend();
    if (region) resolveRegion(workshop, state, region, allowance, random);
    else this.searchLocally();
    const gained = compareScores(state, before) < 0;
    const gain = Math.max(
      workshop.prices.cheapest,
      priceOf(before, workshop.prices) - priceOf(state, workshop.prices),
    );
    this.shapes.record(shape, gained ? gain : 0, allowance.steps - started);
    const theirs = gained && board?.betterThan(before);
    if (theirs && region) mergeRegion(workshop, state, region, theirs, allowance, random);
    this.share();
    return gained;
  }

  /** Serves what pricing does not see: links, and lines whose rules make too large a graph. */
  private searchLocally(): void {
    const { state, allowance, random } = this;
    if (state.broken > 0 || state.gaps > (this.options.leastGaps ?? 0))
      repair(state, allowance.share(1, LOCAL_SEARCH_STEPS), random);
    anneal(state, allowance.share(1, LOCAL_SEARCH_STEPS), random, this.workshop.prices, LOCAL_SEARCH_HEAT);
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
