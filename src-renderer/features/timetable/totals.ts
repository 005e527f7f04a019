import type { IsoDate } from '../../../src-shared/domain/calendar.ts';
import { demandOf } from '../../../src-shared/domain/period.ts';
import { daysPresent } from '../../../src-shared/domain/presence.ts';
import type { Sheet } from './sheet.ts';

export interface Column {
  date: IsoDate;
  /** Days after the start of its sheet. */
  day: number;
  sheet: Sheet;
}

export interface Hours {
  worked: number;
  shifts: number;
  /** What the contract asks of these days, less leave. Undefined with no contract. */
  due?: number;
}

export function hoursOf(id: string, columns: readonly Column[]): Hours {
  const hours: Hours = { worked: 0, shifts: 0 };
  for (const { date, day, sheet } of columns) {
    const employee = sheet.period.employees.get(id);
    if (!employee) continue;
    for (const { shift } of sheet.worked.at({ employee: id, date })) {
      hours.worked += sheet.period.shiftAt(date, shift).minutes / 60;
      hours.shifts++;
    }
    if (employee.hours === undefined) continue;
    hours.due = (hours.due ?? 0) + (employee.hours / 7) * daysPresent(sheet.period, employee, day, day);
  }
  return hours;
}

export interface DayCover {
  /** People in places that the demand asks for. Extra people on one shift do not hide a gap on another. */
  filled: number;
  demand: number;
  extra: number;
  /** Whether a hard minimum is missed, rather than only an ideal. */
  gap: boolean;
}

export function coverOf({ date, day, sheet }: Column, only: { shift?: string; task?: string }): DayCover {
  const cover: DayCover = { filled: 0, demand: 0, extra: 0, gap: false };
  for (const shift of sheet.period.shiftsByDay[day]) {
    if (only.shift && shift.type.id !== only.shift) continue;
    for (const [task, slot] of sheet.period.slots.get(shift) ?? []) {
      if (only.task && task !== only.task) continue;
      const count = sheet.worked.at({ date, shift: shift.type.id, task }).length;
      const demand = Math.max(slot.min, demandOf(slot));
      cover.demand += demand;
      cover.filled += Math.min(count, demand);
      cover.extra += Math.max(0, count - demand);
      cover.gap ||= count < slot.min;
    }
  }
  return cover;
}
