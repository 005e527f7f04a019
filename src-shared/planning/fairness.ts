import { weekendOf, type IsoDate } from '../domain/calendar.ts';
import { eligibleFor } from '../domain/eligibility.ts';
import type { Selection } from '../domain/fields.ts';
import { nameOf } from '../domain/name.ts';
import { periodOf, selects, type Period } from '../domain/period.ts';
import { daysPresent } from '../domain/presence.ts';
import type { Employee } from '../domain/problem.ts';
import { sum } from '../domain/sum.ts';
import { totalOf, weekendSelection } from '../rules/quota.ts';
import { isNight } from './shift-hours.ts';
import { lastDateOf, type Week } from './week.ts';

export interface FairnessRow {
  employee: string;
  name: string;
  shifts: number;
  hours: number;
  nights: number;
  weekends: number;
  /** What the person's contract and days present would give of the unit's totals. */
  fair: { hours: number; nights: number; weekends: number };
}

export interface Fairness {
  from: IsoDate;
  to: IsoDate;
  rows: FairnessRow[];
}

/** What the weekend means for each person whom a rule about weekends gives a meaning of their own. */
function weekendsByRule(period: Period): Map<Employee, Selection> {
  const meanings = new Map<Employee, Selection>();
  for (const rule of period.problem.rules) {
    const isAboutWeekends = rule.kind === 'completeWeekend' || ('unit' in rule && rule.unit === 'weekends');
    if (!isAboutWeekends || !rule.shifts) continue;
    for (const member of period.boundBy(rule)) meanings.set(member, rule.shifts);
  }
  return meanings;
}

/**
 * Who has had the hours, nights and weekends of some weeks, given in date order. The rows are the last
 * week's staff. Weeks that were never rostered, or that came before someone joined, are no debt.
 */
export function fairnessOf(weeks: readonly Week[], weekend?: Selection): Fairness {
  const latest = weeks[weeks.length - 1].problem;
  const tallies = new Map(
    latest.employees.map(({ id }) => [
      id,
      { shifts: 0, hours: 0, nights: 0, claim: 0, nightClaim: 0, weekends: new Set<number>() },
    ]),
  );
  for (const { problem, assignments } of weeks.filter((week) => week.assignments.length > 0)) {
    const period = periodOf(problem);
    const lines = period.shiftsByEmployee(assignments);
    const meanings = weekendsByRule(period);
    const onNights = eligibleFor(
      period,
      period.shifts.filter(({ type }) => isNight(type)),
    );
    const fullest = problem.employees.reduce((most, { hours = 0 }) => Math.max(most, hours), 1);
    for (const employee of problem.employees) {
      const tally = tallies.get(employee.id);
      if (!tally) continue;
      const shifts = lines.get(employee.id) ?? [];
      const selection = weekendSelection(weekend ?? meanings.get(employee));
      tally.shifts += shifts.length;
      tally.hours += totalOf('hours', shifts) / 60;
      tally.nights += shifts.filter(({ type }) => isNight(type)).length;
      const claim = (employee.hours ?? fullest) * daysPresent(period, employee, 0, problem.days - 1);
      tally.claim += claim;
      if (onNights.has(employee)) tally.nightClaim += claim;
      for (const shift of shifts) if (selects(selection, shift)) tally.weekends.add(weekendOf(shift.date));
    }
  }

  const counted = [...tallies.values()].map((tally) => ({ ...tally, weekends: tally.weekends.size }));
  const total = (field: keyof (typeof counted)[number]): number => sum(counted.map((tally) => tally[field]));
  const [claims, hours, nights, weekends] = [
    total('claim'),
    total('hours'),
    total('nights'),
    total('weekends'),
  ];
  const nightClaims = total('nightClaim') || 1;
  const rows = counted.map(({ claim, nightClaim, ...worked }, index) => {
    const employee = latest.employees[index];
    const part = claim / (claims || 1);
    const fair = {
      hours: hours * part,
      nights: (nights * nightClaim) / nightClaims,
      weekends: weekends * part,
    };
    return { employee: employee.id, name: nameOf(employee), ...worked, fair };
  });
  return { from: weeks[0].problem.start, to: lastDateOf(latest), rows };
}
