import {
  addDays,
  daysBetween,
  modulo,
  weekdayNumber,
  type IsoDate,
} from '../../../src-shared/domain/calendar.ts';
import { DATE_ORDERS } from '../../../src-shared/files/vocabulary.ts';
import { placeIn } from '../sheets/sheet.ts';
import { dateIn, isoDateOf } from '../values/date-text.ts';
import type { DayColumn } from './day-headers.ts';
import { inFull, unknownDates, wrongWeekdays, type Dates, type HeaderContext } from './header-context.ts';
import type { Reading } from './reading.ts';
import type { TitleDates } from './title-dates.ts';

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
export function impliedDates(context: HeaderContext, reading: Reading): Dates {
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
