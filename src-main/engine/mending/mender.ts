import { isGoal } from '../../../src-shared/domain/score.ts';
import type { Allowance } from '../allowance.ts';
import { leastGaps } from '../explain/counting.ts';
import { repairGuide, type Shelf } from '../learn/shelf.ts';
import type { Branching } from '../mip/branching.ts';
import { barredCells } from '../mip/formulation.ts';
import type { Matrix } from '../model/matrix.ts';
import type { Model } from '../model/model.ts';
import { indices, type Random } from '../random.ts';
import { legalise } from '../search/legalise.ts';
import { repair } from '../search/repair.ts';
import { BestMend } from './best-mend.ts';
import { Redrawing } from './by-pricing.ts';
import { ChainSearch, type Target } from './chain-search.ts';
import { diagnose } from './diagnosis.ts';
import { mendPiecemeal } from './piecemeal.ts';
import { trim } from './trim.ts';
import { Workbench } from './workbench.ts';

/** Steps for choosing the cheapest among the rosters with the fewest changes. */
const TIE_STEPS = 1_500;
const REPAIR_PATIENCE = 1_500;
/** Keeping a rule may take more gaps than the best roster has. Branching tries up to this many more. */
const SPARE_GAPS = 5;

/** The searches of one mend, with the best roster that they have found and what they have proven. */
export class Mender {
  readonly bench: Workbench;
  readonly best: BestMend;
  /** No roster is better than this, level by level. */
  readonly floor: Target;
  private readonly start: Matrix;
  private readonly search: ChainSearch;
  private readonly random: Random;
  private readonly shelf?: Shelf;
  private madeRedrawing?: Redrawing;

  /** Banned cells are locked empty, so that no breach is ever lessened by calling in someone who is away. */
  constructor(model: Model, original: Matrix, random: Random, shelf?: Shelf) {
    const barred = barredCells(model);
    this.bench = new Workbench(
      { ...model, locked: model.locked.map((lock, cell) => lock | barred[cell]) },
      original,
    );
    this.best = new BestMend(this.bench);
    this.start = this.best.matrix.slice();
    this.search = new ChainSearch(this.bench, this.best);
    this.random = random;
    this.shelf = shelf;
    this.floor = { broken: diagnose(this.bench).stuck, gaps: 0, changes: this.bench.changes };
  }

  /** Whether only faults that are proven unavoidable are left. */
  get isMended(): boolean {
    return this.best.broken <= this.floor.broken && this.best.gaps <= this.floor.gaps;
  }

  get proven(): boolean {
    return this.isMended && this.best.changes <= this.floor.changes;
  }

  /** Takes another search's proof that no roster beats the best. */
  acceptProof(): void {
    const { broken, gaps, changes } = this.best;
    Object.assign(this.floor, { broken, gaps, changes });
  }

  /** Raises the floor of gaps to what counting shows. */
  countGaps(): void {
    this.bench.load(this.start);
    this.raiseGaps(leastGaps(this.bench.model, this.bench.state));
  }

  /** Searches exactly for ever longer chains. Each length that fails raises the floor. */
  deepen(allowance: Allowance, whole: Allowance): void {
    const { bench, floor } = this;
    bench.load(this.start);
    while (!this.proven) {
      const { found, complete, nextChanges } = this.search.run({ ...floor }, allowance, TIE_STEPS);
      if (found && !complete) this.trim(whole.share(1, TIE_STEPS));
      if (found || !complete) return;
      if (nextChanges < Infinity) floor.changes = nextChanges;
      else if (floor.gaps < this.best.gaps) this.raiseGaps(floor.gaps + 1);
      else return;
    }
  }

  /** The same by branching on the linear relaxation, which sees from afar that a chain will be too long. */
  branch(branching: Branching, whole: Allowance): void {
    const { floor, best } = this;
    const mostGaps = best.gaps + (best.broken > floor.broken ? SPARE_GAPS : 0);
    while (!this.proven) {
      const descent = branching.seek(floor.gaps, floor.changes);
      if (typeof descent !== 'number') {
        this.offer(descent);
        return this.trim(whole.share(1, TIE_STEPS));
      }
      if (descent < Infinity) floor.changes = this.search.roundUp(descent, floor.gaps);
      else if (descent === Infinity && floor.gaps < mostGaps) this.raiseGaps(floor.gaps + 1);
      else return;
    }
  }

  /** Mends the faults one by one, and then takes back the changes that turn out needless. */
  piecemeal(allowance: Allowance): void {
    mendPiecemeal(this.bench, this.best, this.search, allowance.share(0.7));
    if (this.isMended) this.trim(this.proven ? allowance.share(1, TIE_STEPS) : allowance);
  }

  /** The same by local search, for faults that no short chain mends. It heeds no count of changes. */
  repair(allowance: Allowance): void {
    if (this.isMended) return;
    this.fill(allowance);
    this.trim(allowance);
  }

  /** Local search alone. */
  fill(allowance: Allowance): void {
    const { bench, best, random } = this;
    if (this.isMended) return;
    bench.load(best.matrix);
    const guide = this.shelf && repairGuide(this.shelf, bench.state, random);
    repair(bench.state, allowance.share(0.4), random, { patience: REPAIR_PATIENCE, ...guide });
    if (!isGoal(bench.state)) legalise(bench.state, allowance.share(0.5), random);
    bench.recount();
    best.offer(bench);
  }

  /** The same by drawing lines afresh, for those that are wrong all over. */
  redraw(allowance: Allowance): void {
    if (this.best.broken > this.floor.broken)
      this.offer(this.redrawing.legalise(this.best.matrix, allowance));
  }

  /** Redraws the changed lines for as long as that brings them closer to the original. */
  drawCloser(allowance: Allowance): void {
    for (let gained = true; gained && !allowance.exhausted;)
      gained = this.offer(this.redrawing.drawCloser(this.best.matrix, this.troubled(), allowance));
  }

  /** The employees whose best lines are broken or changed. */
  troubled(): number[] {
    const { state, original, model } = this.bench;
    this.bench.load(this.best.matrix);
    return indices(model.employeeCount).filter(
      (employee) =>
        state.lines[employee].broken > 0 ||
        indices(model.shiftCount).some(
          (shift) => state.duty(employee, shift) !== original[employee * model.shiftCount + shift],
        ),
    );
  }

  offer(matrix: Matrix): boolean {
    this.bench.load(matrix);
    return this.best.offer(this.bench);
  }

  trim(allowance: Allowance): void {
    trim(this.bench, this.best, this.search, allowance, this.random, 20 + 4 * this.best.changes);
  }

  private get redrawing(): Redrawing {
    return (this.madeRedrawing ??= new Redrawing(this.bench, this.random));
  }

  private raiseGaps(gaps: number): void {
    if (gaps > this.floor.gaps) Object.assign(this.floor, { gaps, changes: 0 });
  }
}
