import type { IsoDate } from '../../../src-shared/domain/calendar.ts';
import { InputError } from '../../../src-shared/domain/input-error.ts';
import { quote } from '../../../src-shared/domain/parse-shape.ts';
import type { Employee, Problem, Task } from '../../../src-shared/domain/problem.ts';
import type { ImportChoices } from '../../../src-shared/files/choices.ts';
import { FILE_LIMITS } from '../../../src-shared/files/limits.ts';
import type { CellIssue } from '../../../src-shared/files/preview.ts';
import type { ColumnRole } from '../../../src-shared/files/vocabulary.ts';
import { placeIn, type Sheet } from '../sheets/sheet.ts';
import { Directory } from '../values/directory.ts';
import { tidy } from '../values/fold.ts';

export interface Column {
  index: number;
  heading: string;
  role: ColumnRole;
}

/** Rows under one header. With `days` it is a grid of people × dates, else a list. */
export interface Table {
  sheet: Sheet;
  /** The row of headings, or -1. */
  header: number;
  /** The body, `end` excluded. */
  first: number;
  end: number;
  columns: Column[];
  /** Where a day has several columns, a `label` such as `AM` may head each. */
  days?: { index: number; date: IsoDate; label?: string }[];
}

export interface Cell {
  sheet: Sheet;
  row: number;
  column?: number;
}

export function placeOf({ sheet, row, column }: Cell): string {
  return placeIn(sheet, row, column);
}

export function columnsWith({ columns }: Pick<Table, 'columns'>, ...roles: ColumnRole[]): Column[] {
  return columns.filter(({ role }) => roles.includes(role));
}

export function issueWords({ place, text, cause }: CellIssue): string {
  return `${place}: ${text && `${quote(text)}: `}${cause}`;
}

export const COLUMN_FLAG = 'Say what the columns hold with --column, as in --column A=name';

/** The file cannot be read without an answer. The app asks for it; the command line names `flag`. */
export class OpenQuestion extends InputError {
  readonly about: 'firstDate' | 'layout';
  readonly text: string;

  constructor(about: OpenQuestion['about'], text: string, flag: string = '') {
    super(`${text}${flag && `. ${flag}`}`);
    this.about = about;
    this.text = text;
  }
}

/** What every step of reading one file knows, and where it reports. */
export class Reading {
  readonly fileName: string;
  readonly choices: ImportChoices;
  /** The week that the file goes into, if there is one yet. */
  readonly problem?: Problem;
  /** Dates with no year are taken to be near this one. */
  readonly near: IsoDate;
  readonly staff: Directory<Employee>;
  readonly tasks: Directory<Task>;
  readonly issues: CellIssue[] = [];
  readonly notes = new Set<string>();
  readonly headings = new Set<string>();
  usesShares = false;
  datesInferred = false;

  constructor(fileName: string, choices: ImportChoices, near: IsoDate, problem?: Problem) {
    this.fileName = fileName;
    this.choices = choices;
    this.problem = problem;
    this.near = near;
    this.staff = new Directory(problem?.employees ?? []);
    this.tasks = new Directory(problem?.tasks ?? []);
  }

  issue(cell: Cell, text: string, cause: string): void {
    this.issues.push({ place: placeOf(cell), text: tidy(text).slice(0, 200), cause });
    const limit = FILE_LIMITS['cells that cannot be read'];
    if (this.issues.length <= limit) return;
    throw new OpenQuestion(
      'layout',
      `${issueWords(this.issues[0])}; and more than ${limit.toLocaleString('en')} cells cannot be read`,
      COLUMN_FLAG,
    );
  }
}
