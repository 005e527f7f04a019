import { daysBetween, type IsoDate } from './calendar.ts';
import type { Period, Shift } from './period.ts';
import type { Employee } from './problem.ts';

interface Dates {
  from: IsoDate;
  to: IsoDate;
}

const leaveByPeriod = new WeakMap<Period, Map<Employee, Dates[]>>();

/** Granted leave: the hard `leave` rules that name an employee. */
function leaveOf(period: Period, employee: Employee): readonly Dates[] {
  let leave = leaveByPeriod.get(period);
  if (!leave) {
    leaveByPeriod.set(period, (leave = new Map()));
    for (const rule of period.problem.rules) {
      if (rule.kind !== 'leave' || rule.weight !== undefined) continue;
      for (const member of period.boundBy(rule)) leave.set(member, [...(leave.get(member) ?? []), rule]);
    }
  }
  return leave.get(employee) ?? [];
}

export function isEmployed({ from, until }: Employee, date: IsoDate): boolean {
  return (!from || date >= from) && (!until || date <= until);
}

/** Whether any minute of a shift falls on these dates, both included. */
export function touchesDates(period: Period, shift: Shift, { from, to }: Dates): boolean {
  if (shift.date > to) return false;
  return (
    shift.date >= from || (period.dayOf(from) === shift.day + 1 && shift.end > period.midnight(shift.day + 1))
  );
}

/** Whether employment dates or granted leave keep an employee from a shift. */
export function isAway(period: Period, employee: Employee, shift: Shift): boolean {
  return (
    !isEmployed(employee, shift.date) ||
    leaveOf(period, employee).some((dates) => touchesDates(period, shift, dates))
  );
}

/** How many days from `first` to `last` an employee is employed, and unless `leaveCounts`, not on leave. */
export function daysPresent(
  period: Period,
  employee: Employee,
  first: number,
  last: number,
  leaveCounts = false,
): number {
  const leave = leaveCounts ? [] : leaveOf(period, employee);
  let next = employee.from ? Math.max(first, period.dayOf(employee.from)) : first;
  const end = 1 + (employee.until ? Math.min(last, period.dayOf(employee.until)) : last);
  let days = 0;
  // Counted by spans rather than by days, as history may begin any number of years ago.
  for (const { from, to } of leave.toSorted((one, other) => daysBetween(other.from, one.from))) {
    days += Math.max(0, Math.min(end, period.dayOf(from)) - next);
    next = Math.max(next, period.dayOf(to) + 1);
  }
  return days + Math.max(0, end - next);
}
