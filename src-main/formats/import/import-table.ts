import { addDays, daysBetween, weekdayNumber, type IsoDate } from '../../../src-shared/domain/calendar.ts';
import type { ImportPreview } from '../../../src-shared/files/preview.ts';
import type { TableKind } from '../../../src-shared/files/vocabulary.ts';
import { applyEdits } from '../../../src-shared/planning/apply-edits.ts';
import { blankProblem } from '../../../src-shared/planning/blank.ts';
import { emptyWeek, type Week } from '../../../src-shared/planning/week.ts';
import { stemOf } from '../input-file.ts';
import type { Sheet } from '../sheets/sheet.ts';
import { contentsOf } from '../tables/contents.ts';
import { chosenSheets, findLayouts, tablesOf } from '../tables/find-tables.ts';
import { listTables } from '../tables/list-table.ts';
import { OpenQuestion, Reading, type Table } from '../tables/reading.ts';
import { AmbiguousDates } from '../values/date-order.ts';
import { Codes } from './codes.ts';
import { matchPeople } from './match-people.ts';
import { planImport, type Marked, type Understood } from './plan.ts';
import { columnPreviews, datesPreview, emptyPreview, outcomeOf, personPreviews } from './previews.ts';
import type { Imported, ImportRequest } from './request.ts';

/** The timetable shows up to six weeks at a time. */
const LONGEST_FIRST_PERIOD = 42;

/** A roster is the new unit's first period; of a long one, its last week is. Anything else starts next Monday. */
function firstWeek(
  { choices, today, files }: ImportRequest,
  kind: TableKind,
  dates: Understood['dates'],
): Week {
  const span = kind === 'roster' && dates ? daysBetween(dates.first, dates.last) + 1 : 0;
  const days = span > 0 && span <= LONGEST_FIRST_PERIOD ? span : 7;
  const start: IsoDate =
    span > 0 && dates ? addDays(dates.last, 1 - days) : addDays(today, 7 - weekdayNumber(today));
  const name = choices.name?.trim() || stemOf(files[0].name).slice(0, 100);
  return emptyWeek(
    blankProblem({
      name,
      start: choices.start ?? start,
      days: choices.days ?? days,
      timeZone: choices.timeZone,
    }),
  );
}

function showColumns(preview: ImportPreview, table: Table): void {
  preview.columns = columnPreviews(table);
  preview.headerRow = table.days ? null : table.header + 1;
}

/** Fills in the preview as far as the file can be read. */
function understand(
  sheets: readonly Sheet[],
  request: ImportRequest,
  reading: Reading,
  preview: ImportPreview,
): Understood {
  const { kind, layouts } = findLayouts(sheets, reading);
  preview.kind = kind;
  const tables = tablesOf(layouts, reading);
  // With no headings found, the columns are still shown, for the user to say what they hold.
  if (tables.length === 0)
    tables.push(...listTables(chosenSheets(sheets, reading.choices.sheet)[0], -1, reading));
  showColumns(preview, tables[0]);
  if (tables[0].header < 0 && reading.choices.headerRow === undefined)
    reading.notes.add('No row of headings was found. Check what each column holds.');

  const { people, entries, legend } = contentsOf(sheets, tables, kind, reading);
  const matches = matchPeople(people, reading);
  // Leave for a stranger is likelier a misspelling than a new colleague.
  if (kind === 'leave' && request.week?.problem.employees.length) {
    for (const [{ key }, found] of matches)
      if (found.match === 'new' && !reading.choices.people?.some((answer) => answer.key === key))
        found.match = 'unsure';
  }
  const codes = new Codes(reading, legend, request.remembered ?? [], kind === 'leave');
  const marked: Marked[] = [];
  for (const entry of entries) {
    if (matches.get(entry.person)?.match === 'skipped') continue;
    const only = entry.only ? codes.marksOf(entry, entry.only)[0] : undefined;
    for (const mark of codes.marksOf(entry)) marked.push({ entry, mark, only });
  }
  preview.codes = codes.all;
  preview.dates = kind === 'staff' ? null : datesPreview(tables, entries, reading.datesInferred);
  preview.people = personPreviews(matches, entries, preview.dates?.shown ?? []);
  return { kind, matches, marked, dates: preview.dates };
}

function questionOf(error: unknown): ImportPreview['question'] {
  if (error instanceof AmbiguousDates)
    return { about: 'dateOrder', example: error.example, meanings: error.meanings };
  if (error instanceof OpenQuestion) return { about: error.about, text: error.text };
  throw error;
}

/** Reads a staff list, leave or a roster as far as the choices so far allow, and says what is left to ask. */
export function importTable(sheets: readonly Sheet[], request: ImportRequest): Imported {
  const { files, choices, today, week } = request;
  const reading = new Reading(files[0].name, choices, week?.problem.start ?? today, week?.problem);
  const preview = {
    ...emptyPreview(choices.kind ?? 'roster'),
    sheets: sheets.map(({ name }) => name).filter(Boolean),
  };
  let understood: Understood | undefined;
  try {
    understood = understand(sheets, request, reading, preview);
  } catch (error) {
    preview.question = questionOf(error);
  }
  const { issues, notes, headings, usesShares } = reading;
  Object.assign(preview, { issues, notes: [...notes], headings: [...headings], usesShares });
  const isOpen =
    preview.codes.some(({ meaning }) => !meaning) || preview.people.some(({ match }) => match === 'unsure');
  if (!understood || isOpen) return { preview };

  const before = week ?? firstWeek(request, understood.kind, understood.dates);
  const { edits, changes } = planImport(understood, before);
  const after = applyEdits(before, edits);
  preview.outcome = outcomeOf(
    after,
    changes,
    edits.some(({ kind }) => kind === 'setRoster'),
  );
  preview.ready = edits.length > 0 && preview.people.some(({ match }) => match !== 'skipped');
  return { preview, result: preview.ready ? (week ? { edits } : { week: after }) : undefined };
}
