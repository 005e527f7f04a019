import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/node';
import { sum } from '../../../src-shared/domain/sum.ts';
import { dateFill, legendLine } from '../../../src-shared/files/pages.ts';
import { WALL_FILLS, wallOf, type Wall, type WallCell } from '../../../src-shared/files/wall.ts';
import { Directory } from '../values/directory.ts';
import type { Handout, WriteOptions } from './handout.ts';
import { printSetup } from './xlsx-print.ts';

const BOX = { borderStyle: 'thin', borderColor: WALL_FILLS.rule, alignVertical: 'center' } as const;
const HEADING = { ...BOX, fontWeight: 'bold', backgroundColor: WALL_FILLS.header, wrap: true } as const;
const HEADER_ROWS = 3;
const LINE_POINTS = 15;
/** In characters. Wider days would shrink the print of a week past reading from a distance. */
const WIDEST_DAY = 20;

/** The text format keeps a cell from turning into a formula or a date, even when it is edited. */
function text(value: string, style: CellObject = {}): CellObject {
  return { type: String, format: '@', value, ...style };
}

function number(value: number, style: CellObject = {}): CellObject {
  return { type: Number, value: Math.round(value * 100) / 100, align: 'center', ...BOX, ...style };
}

function dayCell({ lines, fill }: WallCell): CellObject {
  return text(lines.join('\n'), { ...BOX, align: 'center', wrap: true, backgroundColor: fill });
}

/** In characters. East Asian ones take two. */
function widthOf(texts: readonly string[], least: number): number {
  const lengths = texts
    .flatMap((cell) => cell.split('\n'))
    .map((line) => line.replace(/[\u2e80-\ud7af]/g, '..').length);
  return Math.min(
    45,
    lengths.reduce((most, length) => Math.max(most, length + 2), least),
  );
}

/** Not every spreadsheet program fits a row to its lines on opening. */
function fitted(row: CellObject[]): Row {
  const linesOf = ({ value }: CellObject, column: number): number =>
    String(value)
      .split('\n')
      .reduce((count, line) => count + (column > 0 ? Math.ceil(line.length / (WIDEST_DAY - 2)) : 1), 0);
  const lines = row.reduce(
    (most, cell, column) => Math.max(most, cell.type === String ? linesOf(cell, column) : 1),
    1,
  );
  return [{ ...row[0], height: Math.min(409, LINE_POINTS * lines + 3) }, ...row.slice(1)];
}

function headerRows(wall: Wall, before: string[], after: string[]): Row[] {
  const dates = wall.dates.map((date): CellObject => ({
    ...HEADING,
    type: Date,
    value: new Date(date),
    format: 'ddd d mmm',
    align: 'center',
    backgroundColor: dateFill(date),
  }));
  return [
    [text(wall.title.replace(/\s+/g, ' '), { fontWeight: 'bold', fontSize: 16, height: 24 })],
    [text(wall.period, { height: 20, alignVertical: 'top' })],
    fitted([
      ...before.map((heading) => text(heading, HEADING)),
      ...dates,
      ...after.map((heading) => text(heading, { ...HEADING, align: 'center' })),
    ]),
  ];
}

function dayWidths(wall: Wall, rows: readonly { cells: WallCell[] }[]): { width: number }[] {
  const width = widthOf([...new Set(rows.flatMap(({ cells }) => cells.flatMap(({ lines }) => lines)))], 12);
  return wall.dates.map(() => ({ width: Math.min(width, WIDEST_DAY) }));
}

function personSheet(
  wall: Wall,
  withIds: boolean,
): { data: Row[]; columns: { width: number }[]; stickyColumnsCount: number } {
  const lead = (label: string, id: string, style: CellObject): CellObject[] => [
    text(label, style),
    ...(withIds ? [text(id, style)] : []),
  ];

  const people = wall.people.map(({ label, id, cells, shifts, minutes }) =>
    fitted([
      ...lead(label, id, { ...BOX, wrap: true }),
      ...cells.map(dayCell),
      number(sum(shifts)),
      number(sum(minutes) / 60),
    ]),
  );
  const totals = wall.totals.map(({ label, fill, cells }) => [
    ...lead(label, '', { ...BOX, fontWeight: 'bold', backgroundColor: fill }),
    ...cells.map(({ lines }) => number(Number(lines[0]), { fontWeight: 'bold' })),
  ]);
  const legend = wall.legend.map((entry) => [
    text(legendLine(entry).replace(/\s+/g, ' '), { backgroundColor: entry.fill }),
  ]);
  const names = [...wall.people.map(({ label }) => label), ...wall.legend.map(legendLine)];
  return {
    data: [
      ...headerRows(wall, withIds ? ['Name', 'ID'] : ['Name'], ['Total shifts', 'Total hours']),
      ...people,
      ...totals,
      [],
      [text('Legend', { fontWeight: 'bold' })],
      ...legend,
    ],
    columns: [
      { width: widthOf(names, 16) },
      ...(withIds
        ? [
            {
              width: widthOf(
                wall.people.map(({ id }) => id),
                6,
              ),
            },
          ]
        : []),
      ...dayWidths(wall, wall.people),
      { width: 12 },
      { width: 12 },
    ],
    stickyColumnsCount: withIds ? 2 : 1,
  };
}

function shiftSheet(wall: Wall): ReturnType<typeof personSheet> {
  const rows = wall.shifts.map(({ label, fill, cells }) =>
    fitted([text(label, { ...HEADING, backgroundColor: fill }), ...cells.map(dayCell)]),
  );
  return {
    data: [...headerRows(wall, ['Shift'], []), ...rows],
    columns: [
      {
        width:
          widthOf(
            wall.shifts.map(({ label }) => label),
            16,
          ) + 2,
      },
      ...dayWidths(wall, wall.shifts),
    ],
    stickyColumnsCount: 1,
  };
}

function legendRows({ legend }: Wall): Row[] {
  return [
    ['Code', 'Shift', 'Starts', 'Ends'].map((heading) => text(heading, HEADING)),
    ...legend.map(({ code, name, start, end, fill }) => [
      text(code, { ...BOX, backgroundColor: fill }),
      ...[name, start, end].map((value) => text(value, BOX)),
    ]),
  ];
}

/** A workbook for the wall. It is read back from its first sheet, so changes made there count. */
export async function writeXlsx(
  { problem, roster }: Handout,
  { person, paper = 'A4' }: WriteOptions,
): Promise<Uint8Array> {
  const wall = wallOf(problem, roster, person);
  const staff = new Directory(problem.employees);
  const withIds = wall.people.some(({ id, label }) => staff.find(label.trim())?.id !== id);
  const grids = [
    { sheet: 'By person', ...personSheet(wall, withIds) },
    ...(person ? [] : [{ sheet: 'By shift', ...shiftSheet(wall) }]),
  ];
  const sheets = [
    ...grids.map((grid) => ({ ...grid, stickyRowsCount: HEADER_ROWS, showGridLines: false })),
    { sheet: 'Legend', data: legendRows(wall), columns: [8, 30, 10, 10].map((width) => ({ width })) },
  ];
  const pages = grids.map(({ sheet, stickyColumnsCount }, index) => ({
    name: sheet,
    titleRows: HEADER_ROWS,
    titleColumns: stickyColumnsCount,
    across: Math.ceil(wall.dates.length / (wall.showsTasks || index > 0 ? 7 : 14)),
  }));
  return writeExcelFile(sheets, {
    fontFamily: 'Calibri',
    fontSize: 11,
    features: [printSetup(pages, paper)],
  }).toBuffer();
}
