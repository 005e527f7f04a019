import { daysBetween, type IsoDate } from '../../../src-shared/domain/calendar.ts';
import { placeIn } from '../sheets/sheet.ts';
import { settleDateOrder } from '../values/date-order.ts';
import { dateIn, type DateText } from '../values/date-text.ts';
import { inFull, unknownDates, wrongWeekdays, type Dates, type HeaderContext } from './header-context.ts';
import { impliedDates } from './implied-dates.ts';
import type { Reading } from './reading.ts';

function jumps(dates: Dates): number {
  const gaps = dates.slice(1).map((date, at) => (date && dates[at] ? daysBetween(dates[at], date) : 0));
  return gaps.filter((gap) => gap < 0 || gap > 4).length;
}

function writtenDates(context: HeaderContext, reading: Reading): Dates {
  const { sheet, header, titles, previous } = context;
  const { dateOrder, firstDate } = reading.choices;
  const texts = header.days.map(({ date, weekday }) => ({ ...(date as DateText), weekday }));
  const placeOf = (at: number): string => placeIn(sheet, header.top, header.days[at].index);
  const [year] = titles.flatMap(({ years, dates }) => [
    ...years,
    ...dates.flatMap(({ readings }) => readings.dmy?.year ?? []),
  ]);
  const near = previous ?? firstDate ?? (year ? `${year}-07-01` : reading.near);
  const order = settleDateOrder(texts, { dateOrder, near, placeOf, faults: jumps });
  if (texts.every(({ readings }) => readings[order]?.year)) return texts.map((text) => dateIn(order, text));

  const from = (start: IsoDate): Dates => {
    let last = start;
    return texts.map((text) => {
      const date = dateIn(order, { ...text, weekday: undefined }, last);
      last = date ?? last;
      return date;
    });
  };
  reading.datesInferred = true;
  if (firstDate && !previous) return from(firstDate);
  const first = dateIn(order, texts[0], near);
  if (!first) throw unknownDates(context, 'the dates have no year, and their weekdays fit none nearby');
  const dates = from(first);
  // "28 Dec to 3 Jan" under the title "2027" may begin in either year.
  const crossesYear =
    year && !previous && dates.at(-1)?.slice(0, 4) !== first.slice(0, 4) && texts[0].weekday === undefined;
  if (crossesYear && new Set(titles[0].years).size < 2 && dates.length < 100)
    throw unknownDates(
      context,
      `the dates cross a new year, and the title does not say which side is ${year}`,
    );
  if (!year && !previous)
    reading.notes.add(`The dates have no year. The first was taken as ${inFull(first)}.`);
  return dates;
}

/** The date of each day column; undefined where the calendar has no such day. */
export function datesOfHeader(context: HeaderContext, reading: Reading): Dates {
  const { sheet, header } = context;
  const dates = header.days[0].date ? writtenDates(context, reading) : impliedDates(context, reading);
  header.days.forEach((day, at) => {
    const date = dates[at];
    const [before, after] = [dates[at - 1], dates[at + 1]];
    const isStray = before && after && jumps([before, after]) === 0 && jumps([before, date, after]) > 0;
    if (!date || (!isStray && wrongWeekdays([day], [date]) === 0)) return;
    const cause = isStray ? 'is out of sequence' : 'does not fall on the weekday that heads it';
    reading.issue(
      { sheet, row: header.top, column: day.index },
      day.date?.text ?? '',
      `${inFull(date)} ${cause}, so its column is left out`,
    );
    dates[at] = undefined;
  });
  return dates;
}
