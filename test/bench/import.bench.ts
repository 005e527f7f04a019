// A year's roster of 500 staff, from the bytes of a file through a job to a unit stored in SQLite.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openCore } from '../../src-main/core/core.ts';
import { createJobRunner } from '../../src-main/jobs/runner.ts';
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

const dataDir = mkdtempSync(join(tmpdir(), 'shiftwright-import-'));
const jobs = createJobRunner();
const core = await openCore({ dataDir, resourcesDir: 'resources', jobs });

async function seconds({ name, bytes }: { name: string; bytes: Uint8Array }, staff: number) {
  const start = performance.now();
  const stored = await core.handle('import.apply', {
    files: [{ name, base64: Buffer.from(bytes).toString('base64') }],
  });
  const elapsed = (performance.now() - start) / 1000;
  const week = stored.ok ? await core.handle('week.get', { weekId: stored.value.weekId }) : stored;
  if (!week.ok) throw new Error(week.error.message);
  const read = week.value.assignments.length + week.value.problem.history.length;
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
await core.close();
await jobs.close();
rmSync(dataDir, { recursive: true });
