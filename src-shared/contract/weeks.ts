import type { IsoDate } from '../domain/calendar.ts';
import { textField } from '../domain/fields.ts';
import { problemSchema } from '../domain/problem.ts';
import type { Roster } from '../domain/roster.ts';
import type { Score } from '../domain/score.ts';
import { editsField } from '../planning/edit-schema.ts';
import type { Week } from '../planning/week.ts';
import { rowId, takes, type Timestamp } from './request.ts';

/** The labels of the steps that undo and redo would take, such as `Generate`. */
export interface UndoState {
  undo: string | null;
  redo: string | null;
}

export interface WeekSummary {
  id: number;
  unitId: number;
  start: IsoDate;
  days: number;
  assignmentCount: number;
  /** The latest published version, and the assignments removed plus added since. */
  published: { versionId: number; number: number; at: Timestamp; changes: number } | null;
}

export interface WeekStatus extends WeekSummary {
  /** Grows with each change to the week or its history, undoing included. It starts again at each launch. */
  revision: number;
  undo: UndoState;
  generating: boolean;
}

/** The problem's history is filled in from the unit's earlier weeks, as they are now. */
export interface WeekView extends WeekStatus, Week {
  /** The roster of the latest published version: `diffRosters` gives the changes since. */
  publishedAssignments: Roster | null;
}

const week = { weekId: rowId };

export const weekRequests = {
  'week.get': takes(week).gives<WeekView>(),
  /**
   * Applies edits as one undoable step. Show `applyEdits(week, edits)` at once. If the answer is an error,
   * or its revision is not the next one, get the week again.
   */
  'week.edit': takes({ ...week, edits: editsField(1), label: textField.optional() }).gives<WeekStatus>(),
  /** Adds a week after the unit's last, by default of the same length. */
  'week.next': takes({ unitId: rowId, days: problemSchema.shape.days.optional() }).gives<WeekView>(),
  'week.delete': takes(week).gives(),
  /** The plain checker's score, for lists that do not load the week. */
  'week.score': takes(week).gives<Score>(),
};

export interface WeekEvents {
  /** `assignments` is given when nothing else in the week changed, as with each draft of Generate. */
  'week.changed': { status: WeekStatus; assignments?: Roster };
}
