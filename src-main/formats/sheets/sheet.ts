import { InputError } from '../../../src-shared/domain/input-error.ts';
import { FILE_LIMITS } from '../input-file.ts';

/**
 * Cells as text, whatever file they came from. A date cell reads `2027-01-04`, a time `07:30`, a percentage
 * `80%`, an error `#REF!`. Every cell of a merged range holds its value. Rows may differ in length.
 */
export interface Sheet {
  /** Empty for CSV and pasted cells. */
  name: string;
  rows: string[][];
  hidden?: boolean;
  hiddenRows?: ReadonlySet<number>;
}

/** `A` for 0, `AA` for 26 */
export function columnLetters(column: number): string {
  return (
    (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  );
}

/** `Week 2, row 5, column C` */
export function placeIn({ name }: Sheet, row: number, column?: number): string {
  return `${name && `${name}, `}row ${row + 1}${column === undefined ? '' : `, column ${columnLetters(column)}`}`;
}

export function isErrorValue(text: string): boolean {
  return /^(#(N\/A|NV|[A-Z]+[!?]|DIV\/0!|#+)|Err:\d+)$/.test(text);
}

export function requireWithin(limit: 'sheets' | 'rows' | 'columns' | 'cells', count: number): void {
  if (count <= FILE_LIMITS[limit]) return;
  throw new InputError(`it has more than the limit of ${FILE_LIMITS[limit].toLocaleString('en')} ${limit}`);
}
