import type { Period, Shift } from '../domain/period.ts';
import type { Employee, Problem } from '../domain/problem.ts';
import { indexOfRoster } from '../domain/roster-index.ts';
import type { Roster } from '../domain/roster.ts';
import { unpinned } from '../domain/unpinned.ts';
import { checkRoster } from './check.ts';
import { definitionOf } from './definitions.ts';
import type { Report } from './finding.ts';
import type { Breach, Worked } from './rule-definition.ts';
import type { Rule } from './schema.ts';

/** What a rule last found for one person, and the lines that it read to find it. */
interface Answer {
  breaches: Breach[];
  lines: [Employee, readonly Shift[]][];
}

const answersByPeriod = new WeakMap<Period, Map<Rule, Map<Employee, Answer>>>();

function stillHolds({ lines }: Answer, { shiftsOf }: Worked): boolean {
  return lines.every(([employee, line]) => {
    const now = shiftsOf(employee);
    return now.length === line.length && now.every((shift, index) => shift === line[index]);
  });
}

function answer(rule: Rule, employee: Employee, worked: Worked): Answer {
  const lines: Answer['lines'] = [];
  const shiftsOf = (one: Employee): readonly Shift[] => {
    const line = worked.shiftsOf(one);
    if (!lines.some(([read]) => read === one)) lines.push([one, line]);
    return line;
  };
  return { lines, breaches: definitionOf(rule).check(rule, employee, { period: worked.period, shiftsOf }) };
}

function rememberedBreaches(rule: Rule, employee: Employee, worked: Worked): Breach[] {
  let byRule = answersByPeriod.get(worked.period);
  if (!byRule) answersByPeriod.set(worked.period, (byRule = new Map()));
  let answers = byRule.get(rule);
  if (!answers) byRule.set(rule, (answers = new Map()));
  let known = answers.get(employee);
  if (!known || !stillHolds(known, worked)) answers.set(employee, (known = answer(rule, employee, worked)));
  return known.breaches;
}

/** The plain checker's report, for a roster that is being edited: rules run again only for changed lines. */
export function recheckRoster(problem: Problem, roster: Roster): Report {
  // Pins that the roster holds give no finding.
  const holdsPins = indexOfRoster(roster).lacks(problem.pins).length === 0;
  return checkRoster(holdsPins ? unpinned(problem) : problem, roster, rememberedBreaches);
}
