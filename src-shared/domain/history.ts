import type { IsoDate } from './calendar.ts';
import type { Problem } from './problem.ts';

/** The first date whose work is known. With no history, that is the period's start. */
export function firstKnownDate({ history, historyFrom, start }: Problem): IsoDate {
  return historyFrom ?? history.reduce((first, { date }) => (date < first ? date : first), start);
}
