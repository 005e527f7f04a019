import { nameOf } from '../../../src-shared/domain/name.ts';
import type { Employee, Problem } from '../../../src-shared/domain/problem.ts';
import { shiftLook, type ShiftLook } from '../../../src-shared/domain/shift-look.ts';
import type { Place } from '../../../src-shared/rules/rule-definition.ts';
import { matches } from '../../ui/text.ts';
import type { Sheet } from './sheet.ts';

export type View = 'people' | 'shifts' | 'person';

export interface Filter {
  search: string;
  group?: string;
  task?: string;
}

/** A row is a place without a date: a person, a task of a shift type, or a person's shift type. */
export interface Row {
  key: string;
  place: Place;
  title: string;
  detail?: string;
  look?: ShiftLook;
  /** The first row of a shift type's tasks. */
  leads?: boolean;
}

function passes(employee: Employee, { search, group, task }: Filter): boolean {
  return (
    (!group || employee.groups.includes(group)) &&
    (!task || employee.tasks.includes(task)) &&
    (!search || matches(nameOf(employee), search))
  );
}

/** Everyone in the weeks on show, in the open week's order, so that a leaver keeps a line in earlier weeks. */
export function peopleOf(problems: readonly Problem[]): Employee[] {
  const people = [...(problems.at(0)?.employees ?? [])];
  const listed = new Set(people.map(({ id }) => id));
  for (const { employees } of problems.slice(1)) {
    employees.forEach((employee, index) => {
      if (listed.has(employee.id)) return;
      listed.add(employee.id);
      people.splice(people.findIndex(({ id }) => id === employees[index - 1]?.id) + 1, 0, employee);
    });
  }
  return people;
}

export function peopleRows(people: readonly Employee[], filter: Filter): Row[] {
  return people
    .filter((employee) => passes(employee, filter))
    .map((employee) => ({ key: employee.id, place: { employee: employee.id }, title: nameOf(employee) }));
}

function typesByStart({ shiftTypes }: Problem): string[] {
  return shiftTypes.toSorted((first, second) => first.start.localeCompare(second.start)).map(({ id }) => id);
}

/** The tasks of each shift type that are staffed or worked. A search or a group keeps the rows with such people. */
export function shiftRows(problem: Problem, sheets: readonly Sheet[], filter: Filter): Row[] {
  const keyOf = (shift: string, task: string): string => `${shift.length}:${shift}${task}`;
  const byPeople = Boolean(filter.search || filter.group);
  const used = new Set<string>();
  for (const { period, week } of sheets) {
    const wanted = new Set(week.problem.employees.filter((one) => passes(one, filter)).map(({ id }) => id));
    for (const { employee, shift, task } of week.assignments) {
      if (!byPeople || wanted.has(employee)) used.add(keyOf(shift, task));
    }
    if (byPeople) continue;
    for (const [shift, slots] of period.slots) {
      for (const [task, { max }] of slots) if (max > 0) used.add(keyOf(shift.type.id, task));
    }
  }
  return typesByStart(problem).flatMap((shift) => {
    const look = shiftLook(problem, shift);
    return problem.tasks
      .filter(({ id }) => used.has(keyOf(shift, id)) && (!filter.task || id === filter.task))
      .map((task, index) => ({
        key: keyOf(shift, task.id),
        place: { shift, task: task.id },
        title: look.name,
        detail: nameOf(task),
        look,
        leads: index === 0,
      }));
  });
}

/** The shift types that someone works or has a skill for, or all of them if there are none. */
export function personRows(
  problem: Problem,
  sheets: readonly Sheet[],
  { id: employee, tasks }: Employee,
): Row[] {
  const theirs = new Set(
    sheets.flatMap(({ period, week }) => [
      ...week.assignments.filter((one) => one.employee === employee).map(({ shift }) => shift),
      ...[...period.slots]
        .filter(([, slots]) => tasks.some((task) => slots.has(task)))
        .map(([{ type }]) => type.id),
    ]),
  );
  return typesByStart(problem)
    .filter((shift) => theirs.size === 0 || theirs.has(shift))
    .map((shift) => {
      const look = shiftLook(problem, shift);
      return {
        key: shift,
        place: { employee, shift },
        title: look.name,
        detail: look.times,
        look,
        leads: true,
      };
    });
}

/** Whether a place of a finding lies in a row. */
export function holds({ place: row }: Row, place: Place): boolean {
  if (!row.employee) return row.shift === place.shift && row.task === place.task;
  return row.employee === place.employee && (!row.shift || !place.shift || row.shift === place.shift);
}
