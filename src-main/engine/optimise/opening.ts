/** The lengths of the windows in which a problem that is too large to dive whole is swept, pass by pass. */
const SWEEP_DAYS = [7, 14, 28];
/** A dive of more steps than this shows nothing for half a minute, and takes much memory. */
const LONG_DIVE_STEPS = 800_000;

/** Passes over stretch `index` of the period's `count`, in windows of so many days. */
export interface Sweep {
  passes: readonly number[];
  index: number;
  count: number;
}

/** How one thread makes a good roster of a merely legal one: first the sweep, if any, then the dives, if any. */
export interface Opening {
  sweep?: Sweep;
  dives?: 'rough' | 'full';
}

/** The opening for thread `index` of `count`, given what a dive of the whole problem would take and what is left. */
export function openingFor(diveSteps: number, stepsLeft: number, index: number, count: number): Opening {
  const isLong = diveSteps > LONG_DIVE_STEPS;
  // With another thread to fall back on, a rough dive is worth trying on half the steps.
  const reach = count > 1 && !isLong ? 2 * stepsLeft : stepsLeft;
  if (diveSteps > reach) return { sweep: { passes: SWEEP_DAYS, index, count } };
  const dives = diveSteps > stepsLeft / 2 ? 'rough' : 'full';
  if (count === 1)
    return isLong ? { sweep: { passes: SWEEP_DAYS.slice(0, 1), index, count }, dives } : { dives };
  // A dive that may be cut short is left to the last thread.
  const isRisky = isLong || diveSteps > stepsLeft / 3;
  return isRisky && index < count - 1
    ? { sweep: { passes: SWEEP_DAYS, index, count: count - 1 } }
    : { dives };
}
