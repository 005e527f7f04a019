import { roundCost, type Score } from '../../src-shared/domain/score.ts';
import type { Draft } from '../../src-shared/domain/solving.ts';
import type { Control } from './control.ts';
import { rosterOf, type Matrix } from './model/matrix.ts';
import type { Model } from './model/model.ts';

export interface Scored extends Score {
  matrix: Matrix;
}

const MILLISECONDS_BETWEEN_DRAFTS = 250;

/** Turns a search's matrices into drafts, and passes them on no faster than a screen can use them. */
export class Reporter {
  bound: number | null = null;
  private readonly model: Model;
  private readonly control: Control;
  private readonly started: number;
  private lastNews = '';
  private quietUntil = -Infinity;

  constructor(model: Model, control: Control) {
    this.model = model;
    this.control = control;
    this.started = control.now();
  }

  draft({ broken, gaps, cost, matrix }: Scored): Draft {
    const seconds = (this.control.now() - this.started) / 1000;
    return {
      broken,
      gaps,
      cost: roundCost(cost),
      bound: this.bound,
      seconds,
      assignments: rosterOf(this.model.period, matrix),
    };
  }

  /** Passes on a roster that differs from the last in score or bound. An `urgent` one does not wait its turn. */
  report(best: Scored, urgent = false): void {
    const before = this.control.now();
    if (!this.control.onDraft || (before < this.quietUntil && !urgent)) return;
    const news = `${best.broken} ${best.gaps} ${roundCost(best.cost)} ${this.bound}`;
    if (news === this.lastNews) return;
    this.lastNews = news;
    this.control.onDraft(this.draft(best));
    // A very large roster is slow to hand over, so it goes less often.
    const after = this.control.now();
    this.quietUntil = after + Math.max(MILLISECONDS_BETWEEN_DRAFTS, 30 * (after - before));
  }
}
