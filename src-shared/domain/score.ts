/** Rosters compare on these three levels, in this order. Lower is better. */
export interface Score {
  /** Units of breach of hard rules and cover maxima. */
  broken: number;
  /** People missing from hard cover minima. */
  gaps: number;
  /** Weighted breaches of soft rules and soft cover. */
  cost: number;
}

export type Faults = Pick<Score, 'broken' | 'gaps'>;

/** Costs this close are equal: fractions of an hour leave rounding errors in a running sum. */
export const COST_TOLERANCE = 1e-6;

export function compareFaults(first: Faults, second: Faults): number {
  return first.broken - second.broken || first.gaps - second.gaps;
}

export function compareScores(first: Score, second: Score): number {
  const cost = first.cost - second.cost;
  return (
    first.broken - second.broken || first.gaps - second.gaps || (Math.abs(cost) > COST_TOLERANCE ? cost : 0)
  );
}

/** The paper's goal state: nothing broken and no gaps. */
export function isGoal({ broken, gaps }: Faults): boolean {
  return broken === 0 && gaps === 0;
}

export function roundCost(cost: number): number {
  return Math.round(cost * 1e6) / 1e6 + 0;
}
