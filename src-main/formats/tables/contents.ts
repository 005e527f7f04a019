import type { TableKind } from '../../../src-shared/files/vocabulary.ts';
import { placeIn, type Sheet } from '../sheets/sheet.ts';
import { NAME_ROLES } from './columns.ts';
import { entriesOf, type Entry } from './entries.ts';
import { legendEntries, type Legend } from './legend.ts';
import { addEmployment, addHours, noteRepeats, peopleOf, reportOverflow, type Person } from './people.ts';
import { personRows, type PersonRow } from './person-rows.ts';
import { COLUMN_FLAG, columnsWith, OpenQuestion, type Reading, type Table } from './reading.ts';

/** All that a file's tables say, before it is matched to a unit. */
export interface Contents {
  people: Person[];
  entries: Entry[];
  legend: Legend;
}

const LEGEND_ROWS = 300;

function requireColumns(table: Table | undefined, kind: TableKind): void {
  const wanted = {
    staff: 'a heading such as Name or Employee',
    leave: 'the headings Name, From and To, or a row of dates',
    roster: 'the headings employee, date, shift and task, or a row of dates',
  };
  if (!table) throw new OpenQuestion('layout', `no table was found: it needs ${wanted[kind]}`, COLUMN_FLAG);
  const lacks = (what: string): OpenQuestion =>
    new OpenQuestion(
      'layout',
      `${placeIn(table.sheet, Math.max(0, table.header))}: there is no column of ${what}`,
      COLUMN_FLAG,
    );
  if (columnsWith(table, 'id', ...NAME_ROLES).length === 0) throw lacks('names (Name or Employee)');
  if (table.days || kind === 'staff') return;
  if (columnsWith(table, 'date', 'from').length === 0) throw lacks('dates');
  if (kind === 'roster' && columnsWith(table, 'shift', 'to').length === 0) throw lacks('shifts');
}

/** A legend may stand anywhere but among the people: above, below, at the right, or on a sheet of its own. */
function legendOf(sheets: readonly Sheet[], tables: readonly Table[], rows: readonly PersonRow[]): Legend {
  const peopleRows = new Map(sheets.map((sheet) => [sheet, new Uint8Array(sheet.rows.length)]));
  for (const { table, row } of rows) peopleRows.get(table.sheet)?.fill(1, row, row + 1);
  return new Map(
    sheets.flatMap((sheet) => {
      const taken = peopleRows.get(sheet);
      const table = tables.find((one) => one.sheet === sheet);
      const edge = (table?.days?.at(-1)?.index ?? Infinity) + 1;
      const beside = sheet.rows
        .slice(0, LEGEND_ROWS)
        .map((row) => row.slice(row.indexOf('', edge) + 1 || Infinity));
      const free = sheet.rows.filter((row, index) => !taken?.[index] && row.length > 0).slice(0, LEGEND_ROWS);
      return [...beside, ...free].flatMap(legendEntries);
    }),
  );
}

/** `datesOptional` lets a staff list through whose dates of employment are ambiguous. */
export function contentsOf(
  sheets: readonly Sheet[],
  tables: readonly Table[],
  kind: TableKind,
  reading: Reading,
  datesOptional: boolean = false,
): Contents {
  for (const table of tables.length > 0 ? tables : [undefined]) requireColumns(table, kind);
  const rows = tables.flatMap((table) => personRows(table, reading));
  const people = peopleOf(rows, reading);
  const isGrid = Boolean(tables[0].days);
  // In other lists, hours are those of one shift or one absence.
  if (kind === 'staff' || isGrid) addHours(people, reading);
  if (kind !== 'staff')
    return { people, entries: entriesOf(people, kind, reading), legend: legendOf(sheets, tables, rows) };
  if (!isGrid) {
    addEmployment(people, reading, datesOptional);
    noteRepeats(people, reading);
    reportOverflow(rows, reading);
  }
  return { people, entries: [], legend: new Map() };
}
