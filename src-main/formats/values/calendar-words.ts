import { fold } from './fold.ts';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'pl', 'cs', 'sv', 'da', 'nb', 'hu', 'ru'];

/** Maps each name, and each beginning of one, to its number. An earlier language keeps a shared spelling. */
function wordTable(
  count: number,
  shortest: number,
  namesOf: (language: string) => (index: number) => string[],
): Map<string, number> {
  const table = new Map<string, number>();
  for (const language of LANGUAGES) {
    const names = namesOf(language);
    const own = new Map<string, number>();
    for (let index = 0; index < count; index++) {
      for (const name of names(index).map((text) => fold(text).split(' ')[0])) {
        for (let length = Math.min(shortest, name.length); length <= name.length; length++) {
          const word = name.slice(0, length);
          own.set(word, (own.get(word) ?? index) === index ? index : NaN);
        }
      }
    }
    for (const [word, index] of own)
      if (!table.has(word) && index >= 0 && /^\D/.test(word)) table.set(word, index);
  }
  return table;
}

let months: Map<string, number> | undefined;
let weekdays: Map<string, number> | undefined;

/** 1 to 12, for a folded word such as `sept` or `marz`. */
export function monthOfWord(word: string): number | undefined {
  months ??= wordTable(12, 3, (language) => {
    // Slavic months change their ending beside a day number.
    const formats = [{}, { day: 'numeric' } as const].map(
      (day) => new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC', ...day }),
    );
    return (index) =>
      formats.map(
        (format) =>
          format.formatToParts(Date.UTC(2027, index, 1)).find(({ type }) => type === 'month')?.value ?? '',
      );
  })
    .set('mrz', 2)
    .set('mrt', 2);
  const index = months.get(word);
  return index === undefined ? undefined : index + 1;
}

/** 0 for Monday to 6 for Sunday, for a folded word such as `tues` or `mi`. */
export function weekdayOfWord(word: string): number | undefined {
  weekdays ??= wordTable(7, 2, (language) => {
    const formats = (['long', 'short'] as const).map(
      (weekday) => new Intl.DateTimeFormat(language, { weekday, timeZone: 'UTC' }),
    );
    return (index) => formats.map((format) => format.format(Date.UTC(2027, 0, 4 + index)));
  }).set('weds', 2);
  return word.length > 1 ? weekdays.get(word) : undefined;
}

/** The weekday that a word names beyond doubt. Short forms clash between languages: `di`, `do`, `so`. */
export function certainWeekday(word: string): number | undefined {
  return word.length > 4 || /^(mon|tue|wed|thu|fri|sat|sun|(mo|tu|we|th|fr|sa|su)$)/.test(word)
    ? weekdayOfWord(word)
    : undefined;
}
