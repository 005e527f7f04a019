import type { Highs, Model as Solver } from 'highs';
import type { Control } from '../control.ts';
import type { Program, Sum } from './program.ts';

export type { Highs, Solver };

let loading: Promise<Highs> | undefined;

/** Loads the WebAssembly solver, once a thread, and only when something needs it. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= import('highs').then((module) => {
    // The package's types describe its CommonJS build, whose default export lies one level deeper.
    const load = module.default as unknown as (options: object) => Promise<Highs>;
    return load({ print: () => {}, printErr: () => {} });
  }));
}

/** When HiGHS must stop: at an instant on the control's clock, after some nodes in one run, or on cancel. */
export interface Limits {
  control: Control;
  deadline: number;
  nodes?: number;
}

export function isOver({ control, deadline }: Limits): boolean {
  return control.now() >= deadline || !!control.cancelled?.();
}

/** Hands a program to a fresh solver, which is disposed of afterwards. A `relaxed` one is an LP. */
export function withSolver<Result>(
  highs: Highs,
  program: Program,
  relaxed: boolean,
  use: (solver: Solver) => Result,
): Result {
  const { columnUpper, integrality, rowLower, rowUpper, starts, indices, values } = program;
  const size = { numCols: columnUpper.length, numRows: rowLower.length };
  const solver = highs.createModel();
  try {
    solver.options.set({ output_flag: false, mip_rel_gap: 0 });
    solver.passModel({
      ...size,
      colCost: new Float64Array(size.numCols),
      colLower: new Float64Array(size.numCols),
      colUpper: columnUpper,
      rowLower,
      rowUpper,
      matrix: { format: 'csr', ...size, starts, indices, values },
      ...(relaxed ? {} : { integrality }),
    });
    return use(solver);
  } finally {
    solver.dispose();
  }
}

export function minimise(solver: Solver, objective: Sum): void {
  const costs = new Float64Array(solver.getDimensions().numCols);
  for (const [column, factor] of objective.terms) costs[column] = factor;
  solver.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs);
  solver.changeObjectiveOffset(objective.constant);
}

export function holdAtMost(solver: Solver, { terms, constant }: Sum, most: number): void {
  solver.addRow(-Infinity, most - constant, { indices: [...terms.keys()], values: [...terms.values()] });
}

export type Outcome = 'optimal' | 'infeasible' | 'stopped';

export function run(highs: Highs, solver: Solver, limits: Limits): Outcome {
  const { callbackType, modelStatus } = highs.constants;
  const seconds = (limits.deadline - limits.control.now()) / 1000;
  solver.zeroAllClocks();
  if (seconds < Infinity) solver.options.set('time_limit', Math.max(0.001, seconds));
  if (limits.nodes !== undefined) solver.options.set('mip_max_nodes', limits.nodes);
  const poll = (event: { interrupt(): void }): undefined => void (isOver(limits) && event.interrupt());
  const status = solver.run({
    [callbackType.mipInterrupt]: poll,
    [callbackType.simplexInterrupt]: poll,
  }).modelStatus;
  if (status === modelStatus.optimal) return 'optimal';
  // Every column is bounded, so "unbounded or infeasible" is the latter.
  return status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible
    ? 'infeasible'
    : 'stopped';
}

export function hasSolution(highs: Highs, solver: Solver): boolean {
  return solver.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible;
}
