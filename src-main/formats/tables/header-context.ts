import { formatDate, weekdayNumber, type IsoDate } from '../../../src-shared/domain/calendar.ts';
import { placeIn, type Sheet } from '../sheets/sheet.ts';
import type { DayColumn, DayHeader } from './day-headers.ts';
import { OpenQuestion } from './reading.ts';
import type { TitleDates } from './title-dates.ts';

export interface HeaderContext {
  sheet: Sheet;
  header: DayHeader;
  /** The nearest first: the rows above the header, then the sheet's name, then the file's. */
  titles: TitleDates[];
  /** The last date of the grid before this one. */
  previous?: IsoDate;
}

export type Dates = (IsoDate | undefined)[];

export const inFull = (date: IsoDate): string => `${formatDate(date)} ${date.slice(0, 4)}`;

export function unknownDates({ sheet, header }: HeaderContext, cause: string): OpenQuestion {
  return new OpenQuestion(
    'firstDate',
    `${placeIn(sheet, header.top)}: ${cause}`,
    'Give the first day with --first-date',
  );
}

export function wrongWeekdays(days: readonly DayColumn[], dates: Dates): number {
  return days.filter(
    ({ weekday }, at) => dates[at] && weekday !== undefined && weekday !== weekdayNumber(dates[at]),
  ).length;
}
