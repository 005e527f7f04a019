import { z } from 'zod';
import { dateField } from '../domain/fields.ts';
import type { Explanation } from '../planning/explanation.ts';
import { rowId, takes } from './request.ts';

/** An explanation of one revision of a week. Its remedies fit that revision alone. */
export interface WeekExplanation extends Explanation {
  weekId: number;
  revision: number;
}

export const explainingRequests = {
  /**
   * Says why a week has gaps or broken rules, and changes nothing. Sending a remedy's edits to `week.edit`
   * applies it as one undoable step. A second request for the same week cancels the first.
   */
  'why.explain': takes({
    weekId: rowId,
    seconds: z.number().positive().max(3600).optional(),
    /** Days before this date stay as they are. It defaults to today when the week is under way. */
    frozenBefore: dateField.optional(),
  }).gives<WeekExplanation>(),
  'why.cancel': takes({ weekId: rowId }).gives(),
};

export interface ExplainingEvents {
  /** The answer so far, which is already true. */
  'why.progress': WeekExplanation;
}
