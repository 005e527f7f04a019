import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ImportChoices } from '../../../src-shared/files/choices.ts';
import { COLUMN_ROLES, DATE_ORDERS, type ColumnRole } from '../../../src-shared/files/vocabulary.ts';
import { isoDate, wholeNumber } from './options.ts';

export type ReadFlags = Pick<
  ImportChoices,
  'encoding' | 'dateOrder' | 'sheet' | 'headerRow' | 'firstDate'
> & {
  column?: ImportChoices['columns'];
};

function column(text: string, earlier: ReadFlags['column'] = {}): ReadFlags['column'] {
  const [, letter, role = ''] = /^([A-Za-z]{1,3})=(\w+)$/.exec(text) ?? [];
  if (Object.hasOwn(COLUMN_ROLES, role)) return { ...earlier, [letter.toUpperCase()]: role as ColumnRole };
  throw new InvalidArgumentError(
    `It must be like B=skills, with one of: ${Object.keys(COLUMN_ROLES).join(', ')}.`,
  );
}

/** The answers to what a file may leave open. */
export function addReadOptions(command: Command): Command {
  const options = [
    new Option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1250'),
    new Option('--date-order <order>', 'the order of day, month and year in dates such as 03/04/27').choices(
      DATE_ORDERS,
    ),
    new Option('--sheet <name>', 'read only this sheet of a workbook'),
    new Option('--header-row <n>', "the row of a list's headings, or 0 for none").argParser(
      wholeNumber(0, 500_000),
    ),
    new Option('--column <letter=role>', 'what a column holds, such as B=skills; may be repeated').argParser(
      column,
    ),
    new Option('--first-date <date>', "the date of a grid's first day, if its headings lack it").argParser(
      isoDate,
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading files:'));
  return command;
}

export function choicesOf({
  encoding,
  dateOrder,
  sheet,
  headerRow,
  firstDate,
  column,
}: ReadFlags): ImportChoices {
  return { encoding, dateOrder, sheet, headerRow, firstDate, columns: column };
}
