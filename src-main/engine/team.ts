import type { SolveRequest } from '../../src-shared/domain/solving.ts';
import { Allowance } from './allowance.ts';
import type { Control, HelperOrder } from './control.ts';
import { optimiserGuide } from './learn/optimiser/pilot.ts';
import { Shelf } from './learn/shelf.ts';
import { State } from './model/state.ts';
import { Board } from './optimise/board.ts';
import { Optimiser, type Seat } from './optimise/optimiser.ts';
import { Workshop } from './optimise/workshop.ts';
import { Random } from './random.ts';
import { compileWithPast } from './start.ts';

/** A thread takes a good part of a second to start and warm up. */
const LEAST_SECONDS = 1;
/** Helpers end a little early, so that their last step is on the board in time. */
const TIME_SHARE = 0.98;

/** Starts helpers on the state's roster. A budget of steps gets none: threads would make its result vary. */
export function enlistHelpers(
  request: SolveRequest,
  state: State,
  allowance: Allowance,
  { helpers }: Control,
): Seat | undefined {
  const count = 1 + (helpers?.available(state.matrix.length) ?? 0);
  const seconds = allowance.secondsLeft * TIME_SHARE;
  if (!helpers || count === 1 || request.steps !== undefined || seconds < LEAST_SECONDS) return undefined;
  const board = Board.empty(state.matrix.length);
  board.offer(state);
  const seats = Array.from({ length: count - 1 }, (_, at) => at + 1);
  helpers.start(
    seats.map((index) => ({ request: { ...request, seconds }, board: board.buffer, index, count })),
  );
  return { board, index: 0, count };
}

/** A helper's whole task. What it finds goes on the board. */
export function help({ request, index, count, ...order }: HelperOrder, control: Control): void {
  const allowance = new Allowance(request, control);
  const board = new Board(order.board);
  const model = compileWithPast(request.problem, request.from ?? [], request.frozenBefore);
  const state = new State(model, board.betterThan({ broken: Infinity, gaps: 0, cost: 0 })?.matrix);
  const random = new Random(request.seed + index * 2 ** 32);
  const workshop = new Workshop(model);
  const guide = optimiserGuide(new Shelf(request.problem, request.models), model)?.(workshop, state);
  new Optimiser(workshop, state, allowance, random, { seat: { board, index, count }, guide }).run();
}
