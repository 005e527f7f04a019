import { monthOfWord } from '../values/calendar-words.ts';
import { readDateText, type DateText } from '../values/date-text.ts';
import { fold } from '../values/fold.ts';

/** What titles, a row of months, and the names of sheet and file say about when a roster is. */
export interface TitleDates {
  dates: DateText[];
  months: number[];
  years: number[];
}

/** `30/01/2023`, `30th Jan 2023`, `Jan 30, 2023`, `30/1` */
const DATE_FORMS = [
  /\d{1,4}([-/.]) ?\d\d?\1 ?\d{1,4}/g,
  /(?<!\d)\d\d?(?:st|nd|rd|th|\.)?[ -]?\p{L}{3,}\.?(?:,?[ -]\d{4})?/gu,
  /\p{L}{3,}\.? \d\d?(?:st|nd|rd|th)?\b(?:,? \d{4})?/gu,
  /(?<![\d/.-])\d\d?[/.]\d\d?(?![\d/:-]|\.\d)/g,
];
const ABOUT_THE_FILE = /\b(printed|updated|created|exported|generated|issued|revised|version)\b.*/is;

function monthOf(word: string): number | undefined {
  // Beginnings of foreign names, such as "list" and "pro", are too often other words.
  return word.length > 4 || /^(jan|feb|mar|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])/.test(word)
    ? monthOfWord(word)
    : undefined;
}

export function titleDates(texts: readonly string[]): TitleDates {
  const found: TitleDates = { dates: [], months: [], years: [] };
  for (const whole of new Set(texts)) {
    const text = whole.slice(0, 300).replace(ABOUT_THE_FILE, '').replaceAll('_', ' ');
    // "Ward 4 January 2027" names a month, not its fourth day.
    const numberless = text.replace(
      /\b(ward|week|wk|unit|line|team|floor|level|station|kw) ?\d+\b(?![-/.]\d)/gi,
      '',
    );
    found.dates.push(
      ...DATE_FORMS.flatMap((form) => numberless.match(form) ?? []).flatMap(
        (part) => readDateText(part) ?? [],
      ),
    );
    found.months.push(...(fold(text).match(/\p{L}+/gu) ?? []).flatMap((word) => monthOf(word) ?? []));
    found.years.push(
      ...(text.match(/(?<![\d-])20\d\d(?!\d|-\d{4})|(?<=\p{L}-|\d-\d\d-)20\d\d/gu) ?? []).map(Number),
    );
    const [, before, after] =
      /(?<![\d/.-])(?:(\d\d?)[/.-]20\d\d|20\d\d[/.年-] ?(\d\d?))(?![\d/.-])/.exec(text) ?? [];
    if (Number(before ?? after) <= 12) found.months.push(Number(before ?? after));
    // A month in a date cell is stored as its first day.
    if (/^\d{4}-\d\d-01$/.test(text)) found.months.push(Number(text.slice(5, 7)));
    const short = /^\p{L}{3,9}[-' ](\d\d)$/u.exec(text.trim());
    if (short && found.months.length > 0 && /[-']/.test(text)) found.years.push(2000 + Number(short[1]));
  }
  return found;
}
