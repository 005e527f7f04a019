import { clockTime, MINUTES_PER_DAY } from '../../../src-shared/domain/calendar.ts';

export interface Times {
  start: string;
  end: string;
}

const TIME = String.raw`(\d{1,2})(?:[:.h]?(\d\d))?(?::00)? ?(?:([ap])\.?m?\.?(?![a-z])|h(?:rs)?\b|uhr)?`;
const RANGE = new RegExp(
  String.raw`(?<![\d:./-])${TIME} ?(?:[-–—~]|to|bis|à) ?${TIME}(?![\d:]|[-/.]\d+$)`,
  'i',
);

function minutesOf(hour: string, minute: string = '0', half?: string): number {
  if (Number(minute) > 59 || Number(hour) > (half ? 12 : 24)) return NaN;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return (hours * 60 + Number(minute)) % MINUTES_PER_DAY;
}

export function isClockTime(text: string): boolean {
  return /^(\d\d?[:.]\d\d(:00)?( ?[ap]m)?|\d\d? ?[ap]m|\d{3,4})$/i.test(text);
}

/**
 * Finds `0800-1730`, `7:30am to 3pm` or `22–06` in a text, and gives what stands around it. Times such as
 * `9-5` and `7-7` do not say which half of the day they mean, and are not `certain`.
 */
export function findTimes(
  text: string,
): (Times & { before: string; after: string; certain: boolean }) | undefined {
  const match = RANGE.exec(text);
  if (!match) return undefined;
  const [whole, fromHour, fromMinute, fromHalf, toHour, toMinute, toHalf] = match;
  const start = minutesOf(fromHour, fromMinute, fromHalf);
  let end = minutesOf(toHour, toMinute, toHalf);
  if (Number.isNaN(start + end)) return undefined;
  const isPadded = [fromHour, toHour].some((hour) => hour.startsWith('0') || Number(hour) > 12);
  const length = (end - start + MINUTES_PER_DAY) % MINUTES_PER_DAY;
  const certain =
    isPadded || Boolean(fromHalf && toHalf) || (length >= 180 && length <= 720 && Number(fromHour) > 4);
  if (!certain && !toHalf && end <= start) end = (end + 720) % MINUTES_PER_DAY;
  const [before, after] = [text.slice(0, match.index), text.slice(match.index + whole.length)];
  return { start: clockTime(start), end: clockTime(end), before, after, certain };
}
