import { clockMinutes, MINUTES_PER_DAY } from '../domain/calendar.ts';
import type { ShiftType } from '../domain/problem.ts';

const NIGHT = { from: -60, to: 6 * 60, leastMinutes: 3 * 60 };

/** A shift type's length on the clock, with no clock change. */
export function clockLength({ start, end }: ShiftType): number {
  const minutes = clockMinutes(end) - clockMinutes(start);
  return minutes > 0 ? minutes : minutes + MINUTES_PER_DAY;
}

/** Whether three hours or more of a shift type fall between 23:00 and 06:00. */
export function isNight(type: ShiftType): boolean {
  const start = clockMinutes(type.start);
  const end = start + clockLength(type);
  const inNight = (midnight: number): number =>
    Math.max(0, Math.min(end, midnight + NIGHT.to) - Math.max(start, midnight + NIGHT.from));
  return inNight(0) + inNight(MINUTES_PER_DAY) >= NIGHT.leastMinutes;
}
