import { formatDate } from '../domain/calendar.ts';
import { isEmployed } from '../domain/presence.ts';
import { nameOf } from '../domain/name.ts';
import type { Employee } from '../domain/problem.ts';
import { assignmentKey, cellKey, type Assignment, type Roster } from '../domain/roster.ts';
import { shiftWords } from '../domain/words.ts';
import { findingOf, type BasicKind, type Finding } from './finding.ts';
import { nearbyPairs, overlaps, placesOf, type Worked } from './rule-definition.ts';

/** Checks what holds in every problem: skills, employment dates, one thing at a time, and pins. */
export function checkBasics(roster: Roster, worked: Worked): Finding[] {
  const { period } = worked;
  const findings: Finding[] = [];
  const add = (
    kind: BasicKind,
    assignment: Assignment,
    words: (shift: string, task: string) => string,
  ): void => {
    const name = nameOf(period.employees.get(assignment.employee) as Employee);
    const task = nameOf(period.tasks.get(assignment.task) ?? { id: assignment.task });
    const text = `${name} ${words(shiftWords(period.shiftAt(assignment.date, assignment.shift)), task)}`;
    findings.push(findingOf({ amount: 1, text, places: [assignment] }, kind));
  };

  const cells = new Set<string>();
  for (const assignment of roster) {
    const employee = period.employees.get(assignment.employee) as Employee;
    if (!employee.tasks.includes(assignment.task)) {
      add('ability', assignment, (shift, task) => `works ${shift} as ${task} without that skill`);
    }
    if (!isEmployed(employee, assignment.date)) {
      const { from = '', until = '' } = employee;
      const when =
        assignment.date < from ? `starts on ${formatDate(from)}` : `leaves on ${formatDate(until)}`;
      add('employment', assignment, (shift) => `works ${shift} but ${when}`);
    }
    const cell = cellKey(assignment);
    if (cells.has(cell)) add('overlap', assignment, (shift) => `is entered more than once for ${shift}`);
    cells.add(cell);
  }

  for (const employee of period.problem.employees) {
    for (const pair of nearbyPairs(employee, worked, 1).filter(([first, second]) =>
      overlaps(first, second),
    )) {
      const text = `${nameOf(employee)} works ${shiftWords(pair[0])} and ${shiftWords(pair[1])}, which overlap`;
      findings.push(findingOf({ amount: 1, text, places: placesOf(employee, pair) }, 'overlap'));
    }
  }

  const kept = new Set(period.problem.pins.length > 0 ? roster.map(assignmentKey) : []);
  for (const pin of period.problem.pins.filter((one) => !kept.has(assignmentKey(one)))) {
    add('pin', pin, (shift, task) => `is pinned to ${shift} as ${task}, but is not there`);
  }
  return findings;
}
