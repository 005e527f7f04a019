import { addDays, formatDate, type IsoDate } from '../../src-shared/domain/calendar.ts';
import { nameOf } from '../../src-shared/domain/name.ts';
import { quantity } from '../../src-shared/domain/words.ts';

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Whether every word of a query is in the text, whatever the case and accents. */
export function matches(text: string, query: string): boolean {
  const folded = fold(text);
  return fold(query)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}

/** `4–10 Jan 2027`, `25 Jan – 7 Feb 2027` */
export function spanWords({ start, days }: { start: IsoDate; days: number }): string {
  const [first, last] = [start, addDays(start, days - 1)].map((date) => [
    ...formatDate(date).split(' ').slice(1),
    date.slice(0, 4),
  ]);
  if (days === 1) return first.join(' ');
  const parts = first[2] !== last[2] ? 3 : first[1] !== last[1] ? 2 : 1;
  return `${first.slice(0, parts).join(' ')}${parts === 1 ? '–' : ' – '}${last.join(' ')}`;
}

/** `Mon 4`, where the month is known. */
export function dayWords(date: IsoDate): string {
  return formatDate(date).split(' ').slice(0, 2).join(' ');
}

const MOMENT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** `4 Jan 2027, 09:30`, on this computer's clock. */
export function momentWords(timestamp: string): string {
  return MOMENT.format(new Date(timestamp));
}

/** The name of a person, a task or a shift type, or its id if it has gone. */
export function nameIn(items: ReadonlyMap<string, { id: string; name?: string }>, id: string): string {
  return nameOf(items.get(id) ?? { id });
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function peopleWords(count: number): string {
  return count === 1 ? '1 person' : `${count} people`;
}

export function secondsWords(seconds: number): string {
  return seconds % 60 === 0 ? quantity(seconds / 60, 'minute') : quantity(seconds, 'second');
}

export function hoursWords(hours: number): string {
  return String(Math.round(hours * 10) / 10);
}

/** A shortcut as this system writes it: `Ctrl+Z`, or `⌘Z` on a Mac. */
export function keysWords(keys: string): string {
  return navigator.platform.startsWith('Mac') ? keys.replace('Ctrl+', '⌘').replace('Shift+', '⇧') : keys;
}
