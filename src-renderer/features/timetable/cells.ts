import type { IsoDate } from '../../../src-shared/domain/calendar.ts';
import { demandOf } from '../../../src-shared/domain/period.ts';
import type { Assignment } from '../../../src-shared/domain/roster.ts';
import { shiftLook } from '../../../src-shared/domain/shift-look.ts';
import type { Finding, Level } from '../../../src-shared/rules/finding.ts';
import type { Place } from '../../../src-shared/rules/rule-definition.ts';
import { nameIn } from '../../ui/text.ts';
import { dayNote, type DayNote } from './day-notes.ts';
import type { Sheet } from './sheet.ts';

export type Mark = Level | 'overridden';
export type DatedPlace = Place & { date: IsoDate };

interface Chip {
  assignment: Assignment;
  colour: string;
  code: string;
  text: string;
  pinned: boolean;
  mark?: Mark;
}

/** All that a cell draws, as plain data. */
export interface Cell {
  chips: Chip[];
  note?: DayNote;
  /** Small print: who else is on the shift. */
  footnote?: string;
  /** People still wanted. */
  missing?: number;
  mark?: Mark;
  changed?: boolean;
  /** The whole cell in words, for its tooltip and for screen readers. */
  words: string;
}

const NO_BREAK_SPACE = '\u00a0';
const NOT_ON_STAFF: Cell = { chips: [], note: { kind: 'gone', text: '' }, words: 'Not on the staff' };
const NOT_STAFFED: Cell = { chips: [], note: { kind: 'gone', text: '' }, words: 'Not staffed' };

export function markOf(sheet: Sheet, findings: readonly Finding[]): Mark | undefined {
  if (findings.length === 0) return undefined;
  return sheet.review.overridden.has(findings[0]) ? 'overridden' : findings[0].level;
}

function chipOf(sheet: Sheet, assignment: Assignment, text: string, coded = true): Chip {
  const { colour, code } = shiftLook(sheet.week.problem, assignment.shift);
  return { assignment, colour, code: coded ? code : '', text, pinned: sheet.pins.has(assignment) };
}

function finish(
  sheet: Sheet,
  place: Place,
  cell: Omit<Cell, 'words'>,
  words: (string | false | undefined)[],
): Cell {
  const findings = sheet.findingsAt(place);
  const changed = sheet.changed.at(place).length > 0;
  const sentences = findings.map((one) =>
    sheet.review.overridden.has(one) ? `Overridden: ${one.text}` : one.text,
  );
  return {
    ...cell,
    mark: markOf(sheet, findings),
    changed,
    words: [...words, changed && 'Changed since publishing', ...sentences].filter(Boolean).join('\n'),
  };
}

/** A person's day, or one shift of it. */
function personCell(sheet: Sheet, place: DatedPlace, id: string): Cell {
  const { period, week } = sheet;
  const employee = period.employees.get(id);
  if (!employee) return NOT_ON_STAFF;
  const start = ({ date, shift }: Assignment): number => period.shiftAt(date, shift).start;
  const worked = sheet.worked.at(place).toSorted((first, second) => start(first) - start(second));
  const chips = worked.map((one) =>
    chipOf(
      sheet,
      one,
      period.tasks.size > 1 ? nameIn(period.tasks, one.task) : shiftLook(week.problem, one.shift).name,
    ),
  );
  const note = dayNote(period, employee, place.date, place.shift);
  const colleagues =
    place.shift && worked.length > 0
      ? sheet.worked.at({ date: place.date, shift: place.shift }).filter((one) => one.employee !== id)
      : [];
  const names = colleagues
    .slice(0, 3)
    .map((one) => nameIn(sheet.period.employees, one.employee).replaceAll(' ', NO_BREAK_SPACE));
  const more = colleagues.length > names.length ? ` and ${colleagues.length - names.length} more` : '';
  const footnote = names.length > 0 ? `With ${names.join(', ')}${more}` : undefined;
  const duties = chips.map(({ assignment, pinned }) => {
    const { name, times } = shiftLook(week.problem, assignment.shift);
    return `${name} ${times}, ${nameIn(period.tasks, assignment.task)}${pinned ? ', pinned' : ''}`;
  });
  return finish(sheet, place, { chips, note, footnote }, [
    ...duties,
    note?.text ?? (chips.length === 0 && 'Off'),
    footnote,
  ]);
}

/** One task of one shift. */
function slotCell(sheet: Sheet, place: DatedPlace): Cell {
  const { date, shift = '', task = '' } = place;
  const slot = sheet.period.slots.get(sheet.period.shiftAt(date, shift))?.get(task);
  const chips = sheet.worked
    .at(place)
    .map((one) => ({
      ...chipOf(sheet, one, nameIn(sheet.period.employees, one.employee), false),
      mark: markOf(sheet, sheet.findingsAt(one)),
    }))
    .sort((first, second) => first.text.localeCompare(second.text));
  if (chips.length === 0 && !slot?.max) return NOT_STAFFED;
  const demand = slot ? demandOf(slot) : 0;
  return finish(sheet, place, { chips, missing: Math.max(0, demand - chips.length) }, [
    `${chips.length} of ${demand}`,
    ...chips.map(({ text, pinned }) => `${text}${pinned ? ', pinned' : ''}`),
    ...chips.flatMap(({ assignment }) => sheet.findingsAt(assignment).map(({ text }) => text)),
  ]);
}

export function cellAt(sheet: Sheet, place: DatedPlace): Cell {
  // A neighbouring week on show may lack a shift type of the open one.
  if (place.shift && !sheet.period.shiftTypes.has(place.shift)) return NOT_STAFFED;
  return place.employee ? personCell(sheet, place, place.employee) : slotCell(sheet, place);
}
