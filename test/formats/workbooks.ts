import { createRequire } from 'node:module';

const xlsx = createRequire(import.meta.url)('@e965/xlsx');

export interface TestSheet {
  name: string;
  rows: unknown[][];
  merges?: string[];
  hidden?: boolean;
  hiddenColumns?: number[];
}

/** A date cell, in the date system of the workbook that it goes into. */
export const day = (date: string, format = 'dd/mm/yy') => ({ date, format });
export const formatted = (v: number, z: string) => ({ t: 'n', v, z });
export const ERROR_CELL = { t: 'e', v: 0x17 };

export function workbook(
  sheets: TestSheet[],
  {
    type = 'xlsx',
    date1904 = false,
    name = `file.${type}`,
  }: { type?: string; date1904?: boolean; name?: string } = {},
) {
  const book = xlsx.utils.book_new();
  const cellOf = (cell: any) =>
    cell?.date
      ? formatted(Date.parse(cell.date) / 86_400_000 + (date1904 ? 24_107 : 25_569), cell.format)
      : cell === ''
        ? null
        : cell;
  for (const { name, rows, merges = [], hiddenColumns = [] } of sheets) {
    const sheet = xlsx.utils.aoa_to_sheet(rows.map((row) => row.map(cellOf)));
    sheet['!merges'] = merges.map(xlsx.utils.decode_range);
    for (const column of hiddenColumns) (sheet['!cols'] ??= [])[column] = { hidden: true, wch: 8 };
    xlsx.utils.book_append_sheet(book, sheet, name);
  }
  book.Workbook = {
    WBProps: { date1904 },
    Sheets: sheets.map(({ name, hidden }) => ({ name, Hidden: hidden ? 1 : 0 })),
  };
  return {
    name,
    bytes: new Uint8Array(
      xlsx.write(book, { type: 'buffer', bookType: type, compression: true, bookSST: true }),
    ),
  };
}

/** A ward's fortnight as people keep one: a sheet a week, titles, grades, merged leave, totals, and half a legend. */
export function messyWard(options?: Parameters<typeof workbook>[1]) {
  const week = (name: string, first: number, lines: string[]): TestSheet => {
    const person = (who: string, line: string) => [
      '',
      who,
      ...line.split(',').map((cell) => (cell === '#' ? ERROR_CELL : cell)),
      37.5,
      who,
    ];
    return {
      name,
      rows: [
        ['', 'Willow Ward duty rota'],
        ['', 'Swaps must be agreed with the nurse in charge.'],
        [],
        ['', '', 'January 2027'],
        ['', '', ...[0, 1, 2, 3, 4, 5, 6].map((step) => first + step), 'Hours'],
        ['', '', ...'MTWTFSS'],
        ['', 'Registered nurses'],
        person('Zoë Nováková', lines[0]),
        person('张伟', lines[1]),
        person('Ирина Тестова ', lines[2]),
        person('Ada Example', lines[3]),
        [],
        ['', 'Care assistants'],
        person('Bo Sample', lines[4]),
        person('Cy Madeup', lines[5]),
        ['', 'Total on duty', 3, 3, 3, 3, 3, 3, 3],
        [],
        ['', 'Key: E = Early 07:00-15:00, L = Late 13:00-21:00'],
      ],
      merges: ['B1:K1', 'C4:I4', 'B7:K7', ...(first === 4 ? ['C11:E11'] : [])],
    };
  };
  return workbook(
    [
      week('Week 1', 4, [
        'E,E,e ,OFF,off,L,L',
        'L,L,L,L,,,E',
        ',,,E,E,E,',
        'AL,,,,L,#,',
        'D,D,D,,,,0800-1730',
        ',,,D,D,D,',
      ]),
      week('Week 2', 11, [
        'L,L,,,E,E,E',
        'E,E,E,,,L,L',
        ',,L,L,L,,',
        ',,,E,,,',
        'D,D,D,,,,0800-1730',
        ',,,D,D,D,',
      ]),
      { name: 'Lists', rows: [['Name'], ['Somebody Hidden']], hidden: true },
    ],
    { name: 'Willow Ward.xlsx', ...options },
  );
}
