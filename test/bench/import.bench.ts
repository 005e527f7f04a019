// A year's roster of 500 staff, from the bytes of a file to a checked week with its history.
import { importFiles } from '../../src-main/formats/import/import-files.ts';
import { addDays } from '../../src-shared/domain/calendar.ts';
import { day, workbook } from '../formats/workbooks.ts';

const TARGET_SECONDS = 3;
const WEEKS = 52;
const CYCLE = ['E', 'E', 'L', 'L', 'N', '', ''];
const LEGEND = [['E = Early 06:00-14:00'], ['L = Late 14:00-22:00'], ['N = Night 22:00-06:00']];

function rows(staff: number, first: number, days: number, dateCell: (date: string) => unknown) {
  const offsets = Array.from({ length: days }, (_, offset) => first + offset);
  const people = Array.from({ length: staff }, (_, person) => [
    `Person ${person}`,
    ...offsets.map((offset) => CYCLE[(offset + person) % CYCLE.length]),
  ]);
  return [
    ['Name', ...offsets.map((offset) => dateCell(addDays('2027-01-04', offset)))],
    ...people,
    [],
    ...LEGEND,
  ];
}

const csv = (table: unknown[][]) => ({ name: 'year.csv', bytes: Buffer.from(table.join('\r\n')) });

const FILES = {
  'xlsx, one sheet': (staff: number) => workbook([{ name: 'Year', rows: rows(staff, 0, 7 * WEEKS, day) }]),
  'xlsx, a sheet a week': (staff: number) =>
    workbook(
      Array.from({ length: WEEKS }, (_, week) => ({
        name: `Week ${week + 1}`,
        rows: rows(staff, 7 * week, 7, day),
      })),
    ),
  'CSV, people × dates': (staff: number) => csv(rows(staff, 0, 7 * WEEKS, String)),
  'CSV, a row a shift': (staff: number) => {
    const [[, ...dates], ...people] = rows(staff, 0, 7 * WEEKS, String).slice(0, staff + 1);
    const times: Record<string, string> = { E: '0600-1400', L: '1400-2200', N: '2200-0600' };
    const work = people.flatMap(([name, ...cells]) =>
      cells.flatMap((cell, at) => (cell ? [[name, dates[at], times[cell as string]]] : [])),
    );
    return csv([['employee', 'date', 'shift'], ...work]);
  },
};

async function seconds(file: { name: string; bytes: Uint8Array }, staff: number) {
  const start = performance.now();
  const { result } = await importFiles({ files: [file], choices: {}, today: '2027-01-01' });
  const elapsed = (performance.now() - start) / 1000;
  const read =
    result && 'week' in result ? result.week.assignments.length + result.week.problem.history.length : 0;
  if (read !== staff * WEEKS * 5) throw new Error(`Read ${read} shifts of ${staff * WEEKS * 5}`);
  return elapsed;
}

const table: Record<string, object> = {};
for (const [layout, make] of Object.entries(FILES).slice(
  0,
  process.argv.includes('--quick') ? 1 : undefined,
)) {
  const [small, large] = [await seconds(make(50), 50), await seconds(make(500), 500)];
  table[layout] = {
    '50 staff, s': +small.toFixed(2),
    '500 staff, s': +large.toFixed(2),
    'target, s': TARGET_SECONDS,
    met: large <= TARGET_SECONDS,
  };
}
console.table(table);
