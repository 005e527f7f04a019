import { z } from 'zod';
import { addDays, type IsoDate } from '../domain/calendar.ts';
import { textField } from '../domain/fields.ts';
import type { Problem } from '../domain/problem.ts';
import type { Roster } from '../domain/roster.ts';

export const overrideSchema = z.strictObject({ key: z.string().min(1).max(100), note: textField });

/** A finding that someone has knowingly accepted. `key` comes from `findingKey`. */
export type Override = z.infer<typeof overrideSchema>;

/** The document that a scheduler edits. It may span more than seven days. Immutable, like its problem. */
export interface Week {
  problem: Problem;
  assignments: Roster;
  overrides: readonly Override[];
}

export function lastDateOf({ start, days }: { start: IsoDate; days: number }): IsoDate {
  return addDays(start, days - 1);
}

/** A week whose roster holds its pins and nothing else. */
export function emptyWeek(problem: Problem): Week {
  return { problem, assignments: problem.pins, overrides: [] };
}

/** Whether anything is rostered beyond the pins. */
export function hasRoster({ problem, assignments }: Week): boolean {
  return assignments.length > problem.pins.length;
}

export function withProblem(week: Week, changes: Partial<Problem>): Week {
  return { ...week, problem: { ...week.problem, ...changes } };
}
