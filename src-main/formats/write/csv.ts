import Papa from 'papaparse';
import { nameOf } from '../../../src-shared/domain/name.ts';
import { periodOf } from '../../../src-shared/domain/period.ts';
import type { Handout, WriteOptions } from './handout.ts';

/** Excel needs the byte-order mark to see UTF-8, and evaluates a cell that opens like a formula. */
export function csvBytes(rows: string[][], separator: string = ','): Uint8Array {
  const safe = rows.map((row) => row.map((cell) => (/^'*\s*[=+\-@\t\r\n]/.test(cell) ? `'${cell}` : cell)));
  const quotes = (cell: string): boolean => /[,;\t|]/.test(cell);
  return new TextEncoder().encode(
    `\ufeff${Papa.unparse(safe, { delimiter: separator, newline: '\r\n', quotes })}\r\n`,
  );
}

/** One row for each assignment, by ids. Names follow where they differ from the ids. */
export function writeCsv({ problem, roster }: Handout, { separator, person }: WriteOptions): Uint8Array {
  const { employees } = periodOf(problem);
  const named = problem.employees.some((employee) => nameOf(employee) !== employee.id);
  const rows = roster
    .filter(({ employee }) => !person || employee === person)
    .map(({ employee, date, shift, task }) => [
      employee,
      date,
      shift,
      task,
      ...(named ? [nameOf(employees.get(employee) ?? { id: employee })] : []),
    ]);
  return csvBytes([['employee', 'date', 'shift', 'task', ...(named ? ['name'] : [])], ...rows], separator);
}
