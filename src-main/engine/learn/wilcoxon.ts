import wilcoxon from '@stdlib/stats-wilcoxon';

export interface Timing {
  seconds: number;
  /** If not, the run was stopped at its limit, and its true time is unknown. */
  solved: boolean;
}

/**
 * The one-sided p-value for "the second search is faster", by the signed-rank test on paired runs. Censoring is
 * the paper's, after Etzioni & Etzioni: a stopped run of the second search took for ever, even if the first was
 * stopped too, while a stopped run of the first took only as long as it was given.
 */
export function censoredWilcoxon(first: readonly Timing[], second: readonly Timing[]): number {
  const forEver = 1 + [...first, ...second].reduce((most, { seconds }) => Math.max(most, seconds), 0);
  const excesses = second
    .map(({ seconds, solved }, at) => (solved ? seconds - first[at].seconds : forEver))
    .filter((excess) => excess !== 0);
  if (excesses.length < 2) return excesses[0] < 0 ? 0.5 : 1;
  return wilcoxon(excesses, { alternative: 'less' }).pValue;
}
