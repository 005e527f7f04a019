import type { Allowance } from '../allowance.ts';
import type { Model } from '../model/model.ts';
import { CoverRows } from './cover-rows.ts';
import { pricesOf, type Prices } from '../model/prices.ts';
import { LinePlans } from './pricing/line-plans.ts';
import { LineSpaces } from './pricing/line-space.ts';
import { Pricer } from './pricing/pricer.ts';

/** Operations to a step of the allowance, which makes a step here about as dear as one of repair. */
const WORK_PER_STEP = 10_000;

/** What an optimiser keeps from one region to the next: graphs, slots' prices and working memory. */
export class Workshop {
  readonly prices: Prices;
  readonly plans: LinePlans;
  readonly spaces: LineSpaces;
  readonly rows: CoverRows;
  readonly pricer: Pricer;
  /** By slot: the prices at which the last relaxation to hold it came to rest. The next starts from them. */
  readonly restingPrices: Float64Array;
  /** Operations outside the pricer. */
  otherWork = 0;
  private charged = 0;

  constructor(model: Model) {
    this.prices = pricesOf(model);
    this.plans = new LinePlans(model, this.prices);
    this.spaces = new LineSpaces(this.prices.broken);
    this.rows = new CoverRows(model, this.prices);
    this.pricer = new Pricer(this.prices.broken);
    this.restingPrices = new Float64Array(model.cover.min.length);
  }

  /** All work so far, in steps. Choices rest on this and not on the clock, so that a seed fixes them. */
  get steps(): number {
    return (this.pricer.work + this.otherWork) / WORK_PER_STEP;
  }

  /** Charges an allowance with the work since the last call, and says whether to go on. */
  charge(allowance: Allowance): boolean {
    const due = Math.floor(this.steps) - this.charged;
    this.charged += due;
    return allowance.spend(due);
  }
}
