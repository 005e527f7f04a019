import {
  addDays,
  daysBetween,
  formatDate,
  modulo,
  type IsoDate,
} from '../../../src-shared/domain/calendar.ts';
import { DATE_ORDERS } from '../../../src-shared/files/choices.ts';
import { placeIn, type Sheet } from '../sheets/sheet.ts';
import { settleDateOrder } from '../values/date-order.ts';
import { dateIn, isoDateOf, weekdayNumber, type DateText } from '../values/date-text.ts';
import type { DayColumn, DayHeader } from './day-headers.ts';
import { OpenQuestion, type Reading } from './reading.ts';
import type { TitleDates } from './title-dates.ts';

export interface HeaderContext {
  sheet: Sheet;
  header: DayHeader;
  /** The nearest first: the rows above the header, then the sheet's name, then the file's. */
  titles: TitleDates[];
  /** The last date of the grid before this one. */
  previous?: IsoDate;
}

type Dates = (IsoDate | undefined)[];

const inFull = (date: IsoDate): string => `${formatDate(date)} ${date.slice(0, 4)}`;

function unknownDates({ sheet, header }: HeaderContext, cause: string): OpenQuestion {
  return new OpenQuestion(
    'firstDate',
    `${placeIn(sheet, header.top)}: ${cause}`,
    'Give the first day with --first-date',
  );
}

function wrongWeekdays(days: readonly DayColumn[], dates: Dates): number {
  return days.filter(
    ({ weekday }, at) => dates[at] && weekday !== undefined && weekday !== weekdayNumber(dates[at]),
  ).length;
}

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

/** Day numbers from a first month on. Undefined if they do not fit the lengths of the months. */
function fromMonth(days: readonly DayColumn[], firstMonth: number): Dates | undefined {
  let month = firstMonth;
  const dates = days.map(({ day = 0 }, at) => {
    if (day < (days[at - 1]?.day ?? 0)) month++;
    return isoDateOf(Math.floor(month / 12), (month % 12) + 1, day);
  });
  // A form with 31 columns serves short months too.
  const real = dates.slice(0, dates.findLastIndex(Boolean) + 1);
  const skips = real.some(
    (date, at) =>
      days[at].day === 1 &&
      at > 0 &&
      date &&
      real[at - 1] &&
      daysBetween(real[at - 1] as IsoDate, date) > 1 &&
      (days[at - 1].day ?? 0) >= 28 &&
      weekdayNumber(date) > 0,
  );
  return real.length > 0 && real.every(Boolean) && !skips ? dates : undefined;
}

function fromWeekday(days: readonly DayColumn[], first: IsoDate): Dates {
  let date = first;
  return days.map(({ weekday = 0 }) => (date = addDays(date, modulo(weekday - weekdayNumber(date), 7))));
}

/** How well dates agree with a title; 0 if not at all. */
function agreement(dates: IsoDate[], { dates: named, months, years }: TitleDates, reading: Reading): number {
  const orders = reading.choices.dateOrder ? [reading.choices.dateOrder] : DATE_ORDERS;
  const places = named.flatMap((text) =>
    orders.map((order) => dates.indexOf(dateIn(order, text, dates[0]) ?? '')),
  );
  const ofMonth = (month: number): number =>
    dates.filter((date) => Number(date.slice(5, 7)) === month).length;
  if (years.length > 0 && !dates.some((date) => years.includes(Number(date.slice(0, 4))))) return 0;
  const byDate = places.includes(0)
    ? 30
    : places.includes(dates.length - 1)
      ? 20
      : places.some((at) => at > 0)
        ? 10
        : 0;
  return (
    byDate +
    [...new Set(months)].reduce(
      (sum, month) => sum + Math.sign(ofMonth(month)) + Number(ofMonth(month) > 15),
      0,
    )
  );
}

function candidatesFor({ header: { days }, titles }: HeaderContext, near: IsoDate): Dates[] {
  const named = titles
    .flatMap(({ dates }) => dates)
    .flatMap((text) => DATE_ORDERS.flatMap((order) => dateIn(order, text, near) ?? []));
  if (!days[0].day) {
    const firsts = [near, ...named].flatMap((date) =>
      [0, -7].map((back) => addDays(date, back + modulo((days[0].weekday ?? 0) - weekdayNumber(date), 7))),
    );
    return [...new Set(firsts)].map((first) => fromWeekday(days, first));
  }
  const years = [near, ...named]
    .map((date) => Number(date.slice(0, 4)))
    .concat(titles.flatMap((title) => title.years));
  const months = years.flatMap((year) => Array.from({ length: 36 }, (_, month) => (year - 1) * 12 + month));
  return [...new Set(months)]
    .map((month) => fromMonth(days, month))
    .filter((dates) => dates && wrongWeekdays(days, dates) === 0) as Dates[];
}

/** Dates for headings that give only day numbers or weekdays. */
function impliedDates(context: HeaderContext, reading: Reading): Dates {
  const { header, titles, previous } = context;
  const { firstDate } = reading.choices;
  reading.datesInferred = true;
  const near = previous ? addDays(previous, 1) : (firstDate ?? reading.near);
  let candidates = candidatesFor(context, near);
  const distance = (dates: Dates): number => Math.abs(daysBetween(near, dates[0] as IsoDate));
  candidates.sort((one, other) => distance(one) - distance(other));
  if (firstDate && !previous) {
    if (candidates[0]?.[0] === firstDate) return candidates[0];
    throw unknownDates(context, `the first day column cannot be ${inFull(firstDate)}`);
  }
  for (const title of titles) {
    if (title.dates.length === 0 && (title.months.length === 0 || !header.days[0].day)) continue;
    const years = title.years.length > 0 ? title.years : titles.flatMap((other) => other.years);
    const scores = candidates.map((dates) =>
      agreement(dates.filter(Boolean) as IsoDate[], { ...title, years }, reading),
    );
    const best = Math.max(0, ...scores);
    if (best === 0 && title.months.length > 0 && !previous)
      throw unknownDates(context, 'the days do not fit the month in the title');
    if (best === 0) continue;
    candidates = candidates.filter((_, at) => scores[at] === best);
    const rivals = candidates.filter((dates) => dates[0]?.slice(5) !== candidates[0][0]?.slice(5));
    if (rivals.length > 0) break;
    const hasYear =
      years.length > 0 || title.dates.some(({ readings }) => (readings.dmy ?? readings.mdy)?.year);
    if (!hasYear && !previous)
      reading.notes.add(
        `The dates have no year. The first was taken as ${inFull(candidates[0][0] as IsoDate)}.`,
      );
    return candidates[0];
  }
  const first = candidates[0]?.[0];
  if (!first || distance(candidates[0]) > (previous ? 3 : reading.problem ? 0 : -1))
    throw unknownDates(context, 'the headings do not say for certain which dates these days are');
  reading.notes.add(
    `${placeIn(context.sheet, header.top)}: the headings give no full date. The first day was taken as ${inFull(first)}.`,
  );
  return candidates[0];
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
