import type { Allowance } from '../allowance.ts';
import type { State } from '../model/state.ts';
import type { Random } from '../random.ts';
import type { Effort } from './pricing/pricer.ts';
import { Relaxation, type Region } from './relaxation.ts';
import type { Workshop } from './workshop.ts';

const USUAL_EFFORT: Effort = { width: 32, tunings: 2 };
const GREAT_EFFORT: Effort = { width: 256, tunings: 12 };
/** Within this many days the pricer follows a line's hours exactly, so it can meet narrow limits. */
const EXACT_DAYS = 42;

/** Gives each of a region's employees in turn their best line, given everyone else's. It is legal if it can be. */
export function redrawLines(
  workshop: Workshop,
  state: State,
  { employees, ...days }: Region,
  allowance: Allowance,
  random: Random,
  effort: Effort = USUAL_EFFORT,
): void {
  for (const employee of employees) {
    if (!workshop.charge(allowance)) return;
    const relaxation = new Relaxation(workshop, state, { employees: [employee], ...days }, random);
    workshop.rows.priceAtMargin(relaxation.firstSlot, relaxation.endSlot);
    for (const blend of relaxation.blends) blend.replace(state, workshop.pricer, effort);
  }
}

/** Redraws the lines that break a rule: whole, then in a long period window by window, then whole with more effort. */
export function redrawBrokenLines(
  workshop: Workshop,
  state: State,
  allowance: Allowance,
  random: Random,
): void {
  const { firstFreeDay, dayCount } = state.model;
  const redraw = (firstDay: number, endDay: number, effort?: Effort): void => {
    const employees = random.shuffle(
      state.lines.flatMap(({ broken }, employee) => (broken > 0 ? employee : [])),
    );
    redrawLines(workshop, state, { employees, firstDay, endDay }, allowance, random, effort);
  };
  if (firstFreeDay === dayCount) return;
  redraw(firstFreeDay, dayCount);
  for (
    let end = dayCount;
    dayCount - firstFreeDay > EXACT_DAYS && end > firstFreeDay;
    end -= EXACT_DAYS / 2
  ) {
    redraw(Math.max(firstFreeDay, end - EXACT_DAYS), end);
  }
  redraw(firstFreeDay, dayCount, GREAT_EFFORT);
}
