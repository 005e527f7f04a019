import type { IsoDate } from '../domain/calendar.ts';
import type { Period, Shift } from '../domain/period.ts';
import type { Employee, Problem } from '../domain/problem.ts';

/** A place in the timetable: a person's shift or day, a person's whole line, or a slot. */
export interface Place {
  employee?: string;
  date?: IsoDate;
  shift?: string;
  task?: string;
}

export interface Breach {
  /** In the rule's unit of breach. */
  amount: number;
  text: string;
  places: Place[];
}

/** A roster as the rules read it. */
export interface Worked {
  period: Period;
  /** An employee's shifts in the period, in order of start. */
  shiftsOf(employee: Employee): readonly Shift[];
}

/** All that the product knows of one rule kind, but for its lowering in the engine. */
export interface RuleDefinition<Rule> {
  /** The rule in words, with no full stop and no strength. */
  sentence(rule: Rule, period: Period): string;
  /** The plain check, for one of the people whom the rule names. */
  check(rule: Rule, employee: Employee, worked: Worked): Breach[];
  /** Shift type ids that the rule names outside its `shifts` field. */
  shiftTypes?(rule: Rule): readonly string[];
  /** Why the rule makes no sense, if so. */
  fault?(rule: Rule, problem: Problem): string | undefined;
}

export function placesOf(employee: Employee, shifts: readonly Shift[]): Place[] {
  const places = shifts
    .filter(({ day }) => day >= 0)
    .map(({ date, type }) => ({ employee: employee.id, date, shift: type.id }));
  return places.length > 0 ? places : [{ employee: employee.id }];
}

/** Pairs of an employee's shifts, earlier first, that lie at most `days` apart and are not both history. */
export function nearbyPairs(employee: Employee, worked: Worked, days: number): [Shift, Shift][] {
  const recent = worked.period.historyOf(employee).filter(({ day }) => day >= -days);
  const shifts = [...recent, ...worked.shiftsOf(employee)];
  const pairs: [Shift, Shift][] = [];
  for (let later = recent.length; later < shifts.length; later++) {
    for (
      let earlier = later - 1;
      earlier >= 0 && shifts[later].day - shifts[earlier].day <= days;
      earlier--
    ) {
      pairs.push([shifts[earlier], shifts[later]]);
    }
  }
  return pairs;
}

export function overlaps(first: Shift, second: Shift): boolean {
  return first.start < second.end && second.start < first.end;
}
