import { addDays } from '../../src-shared/domain/calendar.ts';
import { quote, refuse } from '../../src-shared/domain/parse-shape.ts';
import type { Problem } from '../../src-shared/domain/problem.ts';
import type { Assignment } from '../../src-shared/domain/roster.ts';
import { quantity } from '../../src-shared/domain/words.ts';
import { withTasks, type Work } from './import/choose-tasks.ts';
import { Codes, type Mark } from './import/codes.ts';
import { matchPeople } from './import/match-people.ts';
import type { RosterOptions } from './read-roster.ts';
import type { Sheet } from './sheets/sheet.ts';
import { contentsOf } from './tables/contents.ts';
import type { Entry } from './tables/entries.ts';
import { findLayouts, tablesOf } from './tables/find-tables.ts';
import { placeOf, Reading } from './tables/reading.ts';
import { tidy } from './values/fold.ts';

/** The work that a mark stands for, or why it stands for none of the problem's. */
function workOf(
  entry: Entry,
  { code, post }: Mark,
  employee: string | undefined,
  reading: Reading,
): Work | string | undefined {
  const { meaning } = code;
  if (!meaning || meaning.kind === 'times') return `there is no shift type ${quote(code.code)}`;
  if (meaning.kind !== 'shift') return undefined;
  if (!employee)
    return `there is no employee ${quote(tidy(entry.person.id || entry.person.name))}, or more than one`;
  const named = post ?? entry.task;
  const task = named === undefined ? undefined : reading.tasks.find(named)?.id;
  if (named !== undefined && !task)
    return named.trim() ? `there is no task ${quote(tidy(named))}` : 'the task is missing';
  return { employee, date: entry.date, shift: meaning.shift, task };
}

/** Reads a list or a grid as a roster of a given problem. There is nobody to ask, so every doubt is an error. */
export function readRosterTable(
  name: string,
  sheets: readonly Sheet[],
  problem: Problem,
  options: RosterOptions,
): Assignment[] {
  const reading = new Reading(name, { ...options, kind: 'roster' }, problem.start, problem);
  const tables = tablesOf(findLayouts(sheets, reading).layouts, reading);
  const { people, entries, legend } = contentsOf(sheets, tables, 'roster', reading);
  const matches = matchPeople(people, reading);
  const codes = new Codes(reading, legend, [], false);
  const last = addDays(problem.start, problem.days - 1);

  const faults = reading.issues.map(
    ({ place, text, cause }) => `${place}: ${text && `${quote(text)}: `}${cause}`,
  );
  const strangers: string[] = [];
  const work: Work[] = [];
  for (const entry of entries) {
    for (const mark of codes.marksOf(entry)) {
      const found = workOf(entry, mark, matches.get(entry.person)?.employee?.id, reading);
      if (typeof found === 'string')
        strangers.push(`${placeOf(tables[0].days ? entry : { ...entry, column: undefined })}: ${found}`);
      else if (found && !options.anyPeriod && (found.date < problem.start || found.date > last))
        faults.push(
          `${placeOf({ ...entry, column: undefined })}: ${found.date} is outside the period ${problem.start} to ${last}`,
        );
      else if (found) work.push(found);
    }
  }
  refuse(options.anyPeriod ? faults : [...faults, ...strangers]);
  if (strangers.length > 0)
    reading.notes.add(`left out ${quantity(strangers.length, 'assignment')}, such as ${strangers[0]}`);
  const open = work.filter(
    ({ employee, task }) => !task && reading.staff.find(employee)?.tasks.length !== 1,
  ).length;
  if (open > 0)
    reading.notes.add(
      `no task is given for ${quantity(open, 'assignment')}; each got one that the demand needs`,
    );
  for (const note of reading.notes) options.warn?.(`${name}: ${note}`);
  return withTasks(problem, work);
}
