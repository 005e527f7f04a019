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

/** Solves a region afresh, and keeps the result unless it is worse. */
export function resolveRegion(
  workshop: Workshop,
  state: State,
  region: Region,
  allowance: Allowance,
  random: Random,
): void {
  const { cheapest } = workshop.prices;
  const relaxation = new Relaxation(workshop, state, region, random);
  const saved = converge(relaxation, allowance.share(0.6), TOLERANCE * cheapest, MOST_ROUNDS);
  if (region.employees.length === state.lines.length) relaxation.keepPrices();
  if (relaxation.value - saved > relaxation.standing - LEAST_GAIN * cheapest) return;
  dive(relaxation, allowance.share(1), PACE);
  const before = new Best(state);
  relaxation.impose(state);
  if (compareScores(state, before) > 0) state.load(before.matrix);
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
