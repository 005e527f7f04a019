import { compareScores, type Score } from '../../../src-shared/domain/score.ts';
import type { Allowance } from '../allowance.ts';
import type { Matrix } from '../model/matrix.ts';
import type { State } from '../model/state.ts';
import type { Random } from '../random.ts';
import { Best } from '../search/best.ts';
import { converge, dive } from './dive.ts';
import { redrawLines } from './redraw.ts';
import { Relaxation, type Region } from './relaxation.ts';
import type { Workshop } from './workshop.ts';

/** As parts of the cheapest weight: for each person, and the least gain that is worth a dive. */
const TOLERANCE = 0.05;
const LEAST_GAIN = 0.5;
const MOST_ROUNDS = 25;
const PACE = 2;

/** What came of a step. A `barren` region's relaxation showed nothing to gain, and a `moved` roster is another as good. */
export type Outcome = 'barren' | 'unchanged' | 'moved' | 'gained';

export function outcomeOf(state: State, before: Best): Outcome {
  if (compareScores(state, before) < 0) return 'gained';
  return state.matrix.every((duty, cell) => duty === before.matrix[cell]) ? 'unchanged' : 'moved';
}

function diveInto(state: State, relaxation: Relaxation, allowance: Allowance): Outcome {
  dive(relaxation, allowance.share(1), PACE);
  const before = new Best(state);
  relaxation.impose(state);
  if (compareScores(state, before) > 0) state.load(before.matrix);
  return outcomeOf(state, before);
}

/**
 * Solves a region afresh, and keeps the result unless it is worse. If the roster stays as it was, so does
 * the workshop: the search then goes on exactly as if the step had been left out.
 */
export function resolveRegion(
  workshop: Workshop,
  state: State,
  region: Region,
  allowance: Allowance,
  random: Random,
): Outcome {
  const { cheapest } = workshop.prices;
  const relaxation = new Relaxation(workshop, state, region, random);
  const undoTuning = relaxation.markTuning();
  const saved = converge(relaxation, allowance.share(0.6), TOLERANCE * cheapest, MOST_ROUNDS);
  const { anchors, value, standing } = relaxation;
  const outcome =
    value - saved > standing - LEAST_GAIN * cheapest ? 'barren' : diveInto(state, relaxation, allowance);
  workshop.charge(allowance);
  if (outcome === 'barren' || outcome === 'unchanged') undoTuning();
  else if (region.employees.length === state.lines.length)
    workshop.restingPrices.set(anchors, relaxation.firstSlot);
  return outcome;
}

/**
 * Carries what the state holds in a region over to a roster that another thread has improved meanwhile,
 * and leaves the state at the best of the three. Lines that cannot take both changes are redrawn.
 */
export function mergeRegion(
  workshop: Workshop,
  state: State,
  region: Region,
  theirs: Score & { matrix: Matrix },
  allowance: Allowance,
  random: Random,
): void {
  const { dayStart, shiftCount } = state.model;
  const ours = state.matrix.slice();
  const best = new Best(state);
  state.load(theirs.matrix);
  best.offer(state);
  const copy = (employee: number, from: Matrix): void => {
    for (let shift = dayStart[region.firstDay]; shift < dayStart[region.endDay]; shift++) {
      state.set(employee, shift, from[employee * shiftCount + shift]);
    }
  };
  const clashing = region.employees.filter((employee) => {
    const { broken } = state.lines[employee];
    copy(employee, ours);
    if (state.lines[employee].broken <= broken) return false;
    copy(employee, theirs.matrix);
    return true;
  });
  redrawLines(workshop, state, { ...region, employees: clashing }, allowance, random);
  if (!best.offer(state)) state.load(best.matrix);
}
