import { quote } from '../../../src-shared/domain/parse-shape.ts';
import { listWords } from '../../../src-shared/domain/words.ts';
import { InputError } from '../../../src-shared/domain/input-error.ts';
import { FILE_LIMITS } from '../../../src-shared/files/limits.ts';
import type { TableKind } from '../../../src-shared/files/vocabulary.ts';
import { stemOf } from '../input-file.ts';
import { turned, type Sheet } from '../sheets/sheet.ts';
import { caseKey, fold } from '../values/fold.ts';
import { NAME_ROLES } from './columns.ts';
import { findDayHeaders, type DayHeader } from './day-headers.ts';
import { gridTables, isByShift, titleTexts } from './grid-tables.ts';
import { findListHeader, listTables } from './list-table.ts';
import { columnsWith, type Reading, type Table } from './reading.ts';
import { isAboutLeave, listKind } from './table-kind.ts';

/** What a sheet seems to hold, before its dates are worked out. */
export interface Layout {
  sheet: Sheet;
  kind: TableKind;
  lists?: Table[];
  headers?: DayHeader[];
}

const FORMER = /\b(leavers?|left|old|former|archive\w*|backup|copy|template|example)\b/;

function gridLayout(sheet: Sheet, headers: DayHeader[], fileName: string): Layout | undefined {
  if (headers.length === 0 || isByShift(sheet, headers[0])) return undefined;
  // Instructions mention leave too, so only a short title counts.
  const titles = titleTexts(sheet, headers[0], 0)
    .filter((text) => text.length < 45)
    .slice(0, 1);
  return {
    sheet,
    headers,
    kind: isAboutLeave([sheet.name, stemOf(fileName), ...titles].join(' ')) ? 'leave' : 'roster',
  };
}

/** Whether what looks like a row of days is a date in a title, a person's dates, or their weekly availability. */
function isOnlyAList(header: number, { top, bottom, days }: DayHeader, kind?: TableKind): boolean {
  if (days.length < 3 && header > bottom) return true;
  return kind === 'staff' && (top > header + 2 || !(days[0].date ?? days[0].day));
}

function layoutOf(sheet: Sheet, reading: Reading): Layout | undefined {
  const { kind, headerRow, columns } = reading.choices;
  const header = headerRow === undefined ? findListHeader(sheet) : headerRow - 1;
  const lists = header >= 0 || headerRow === 0 ? listTables(sheet, header, reading) : [];
  const list = lists.at(0);
  const title = [
    sheet.name,
    stemOf(reading.fileName),
    ...sheet.rows.slice(0, Math.max(0, header)).flat(),
  ].join(' ');
  const asList = list && { sheet, lists, kind: listKind(list.columns, title) };
  if (asList && headerRow !== undefined) return asList;
  const isDated = list && columnsWith(list, 'date', 'from').length > 0;
  const hasNames = list && columnsWith(list, 'id', ...NAME_ROLES).length > 0;

  // In a list with a column of dates, only the header can be a row of days.
  const top = isDated && hasNames ? { ...sheet, rows: sheet.rows.slice(0, header + 1) } : sheet;
  const headers = top === sheet || findDayHeaders(top).length > 0 ? findDayHeaders(sheet) : [];
  if (headers.length > 0 && !(hasNames && isOnlyAList(header, headers[0], kind)))
    return gridLayout(sheet, headers, reading.fileName);
  if (hasNames) return asList;

  const sideways = sheet.rows.length <= FILE_LIMITS.columns && kind !== 'staff' ? turned(sheet) : undefined;
  const layout = (sideways && gridLayout(sideways, findDayHeaders(sideways), reading.fileName)) ?? asList;
  if (layout || !columns) return layout;
  const mapped = listTables(
    sheet,
    sheet.rows.findIndex((row) => row.filter(Boolean).length >= Math.min(2, Object.keys(columns).length)),
    reading,
  );
  return { sheet, lists: mapped, kind: listKind(mapped[0].columns, title) };
}

export function chosenSheets(sheets: readonly Sheet[], name: string | undefined): Sheet[] {
  const filled = sheets.filter(({ rows }) => rows.some((row) => row.some((cell) => cell.trim())));
  if (filled.length === 0) throw new InputError('the file is empty');
  if (name === undefined)
    return filled.some(({ hidden }) => !hidden) ? filled.filter(({ hidden }) => !hidden) : filled;
  const named = filled.filter((sheet) => caseKey(sheet.name) === caseKey(name));
  if (named.length > 0) return named;
  const others = filled[0].name ? `; it has ${listWords(filled.map((sheet) => quote(sheet.name)))}` : '';
  throw new InputError(`there is no sheet ${quote(name)}${others}`);
}

/** Staff lists on several sheets belong together only if they have the same headings. */
function bestStaffLists(layouts: Layout[]): Layout[] {
  const used = ({ lists }: Layout): string[] =>
    lists?.[0].columns.filter(({ role }) => role !== 'ignore').map(({ role }) => role) ?? [];
  const score = (layout: Layout): number =>
    new Set(used(layout)).size + (/staff|employee|people|team/i.test(layout.sheet.name) ? 2 : 0);
  const [best] = layouts.toSorted((one, other) => score(other) - score(one));
  return layouts.filter((layout) => used(layout).join() === used(best).join());
}

/** The sheets to read, and as what. Those that are passed over are noted. */
export function findLayouts(
  sheets: readonly Sheet[],
  reading: Reading,
): { kind: TableKind; layouts: Layout[] } {
  const chosen = chosenSheets(sheets, reading.choices.sheet);
  const all = chosen.flatMap((sheet) => layoutOf(sheet, reading) ?? []);
  if (
    all.length === 0 &&
    chosen.some((sheet) => findDayHeaders(sheet).some((header) => isByShift(sheet, header)))
  )
    throw new InputError(
      'this roster has a row for each shift. Only one with a row for each person, or a list, can be read',
    );
  const current = all.filter(({ sheet }) => !FORMER.test(fold(sheet.name)));
  const found = current.length > 0 ? current : all;
  const kind =
    reading.choices.kind ??
    (['roster', 'staff', 'leave'] as const).find((one) => found.some((layout) => layout.kind === one)) ??
    'staff';
  const fitting = found.filter((layout) => layout.kind === kind);
  const usable = fitting.length > 0 ? fitting : found;
  const layouts = kind === 'staff' && usable.length > 0 ? bestStaffLists(usable) : usable;

  const passed = sheets.filter(
    ({ name, rows }) =>
      rows.length > 0 &&
      !layouts.some(({ sheet }) => sheet.name === name) &&
      !/^(legend|key|by shift)$/i.test(name),
  );
  if (passed.length > 0 && layouts.length > 0 && reading.choices.sheet === undefined)
    reading.notes.add(
      `Sheets not read: ${listWords(passed.map(({ name, hidden }) => `${name}${hidden ? ' (hidden)' : ''}`))}.`,
    );
  return { kind, layouts };
}

export function tablesOf(layouts: readonly Layout[], reading: Reading): Table[] {
  const tables: Table[] = [];
  for (const { sheet, lists, headers = [] } of layouts)
    tables.push(...(lists ?? gridTables(sheet, headers, reading, tables.at(-1)?.days?.at(-1)?.date)));
  return tables;
}
