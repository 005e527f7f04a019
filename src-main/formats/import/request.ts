import type { IsoDate } from '../../../src-shared/domain/calendar.ts';
import type { CodeAnswer, ImportChoices } from '../../../src-shared/files/choices.ts';
import type { ImportPreview } from '../../../src-shared/files/preview.ts';
import type { Edit } from '../../../src-shared/planning/edit-schema.ts';
import type { Week } from '../../../src-shared/planning/week.ts';
import { checkRoster } from '../../../src-shared/rules/check.ts';
import type { InputFile } from '../input-file.ts';

export interface ImportRequest {
  files: InputFile[];
  choices: ImportChoices;
  today: IsoDate;
  /** The week to import into. Left out, the files make a new unit. */
  week?: Week;
  /** The codes that the unit has learnt from earlier imports. */
  remembered?: CodeAnswer[];
}

export interface Imported {
  preview: ImportPreview;
  /** Once the preview is ready: edits for the week, or the first week of a new unit. */
  result?: { edits: Edit[] } | { week: Week };
}

const FINDINGS_SHOWN = 50;

export function emptyPreview(kind: ImportPreview['kind']): ImportPreview {
  const lists = { sheets: [], columns: [], people: [], headings: [], codes: [], issues: [], notes: [] };
  return {
    kind,
    ...lists,
    question: null,
    headerRow: null,
    dates: null,
    encoding: null,
    usesShares: false,
    outcome: null,
    ready: false,
  };
}

export function outcomeOf(
  { problem, assignments }: Week,
  changes: string[],
  checked: boolean,
): ImportPreview['outcome'] {
  const outcome = {
    changes,
    name: problem.name ?? '',
    start: problem.start,
    days: problem.days,
    check: null,
  };
  if (!checked || assignments.length === 0) return outcome;
  const { findings, ...score } = checkRoster(problem, assignments);
  const serious = findings.filter(({ level }) => level !== 'soft').slice(0, FINDINGS_SHOWN);
  return { ...outcome, check: { ...score, findings: serious.map(({ text }) => text) } };
}
