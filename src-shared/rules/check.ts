import { periodOf } from '../domain/period.ts';
import type { Employee, Problem } from '../domain/problem.ts';
import type { Roster } from '../domain/roster.ts';
import { roundCost } from '../domain/score.ts';
import { checkBasics } from './basics.ts';
import { checkCover } from './cover.ts';
import { definitionOf } from './definitions.ts';
import { findingOf, totalPenalty, type Finding, type Level, type Report } from './finding.ts';
import type { Breach, Worked } from './rule-definition.ts';
import type { Rule } from './schema.ts';

function plainBreaches(rule: Rule, employee: Employee, worked: Worked): Breach[] {
  return definitionOf(rule).check(rule, employee, worked);
}

/**
 * The plain checker: scores a roster and says in sentences what is wrong with it. It has the last word
 * over the engine. The roster must name only what the problem has (see `requireKnownAssignments`).
 */
export function checkRoster(problem: Problem, roster: Roster, breachesOf = plainBreaches): Report {
  const period = periodOf(problem);
  const shifts = period.shiftsByEmployee(roster);
  const worked: Worked = { period, shiftsOf: ({ id }: Employee) => shifts.get(id) ?? [] };

  const findings = [...checkBasics(roster, worked), ...checkCover(period, roster)];
  problem.rules.forEach((rule, index) => {
    for (const employee of period.boundBy(rule)) {
      for (const breach of breachesOf(rule, employee, worked)) {
        findings.push({ ...findingOf(breach, rule.kind, rule.weight), rule: index });
      }
    }
  });

  const ofLevel = (level: Level): Finding[] =>
    findings.filter((finding) => finding.level === level && finding.penalty > 0);

  const [broken, gaps, soft] = [ofLevel('broken'), ofLevel('gap'), ofLevel('soft')];
  return {
    broken: totalPenalty(broken),
    gaps: totalPenalty(gaps),
    cost: roundCost(totalPenalty(soft)),
    findings: [...broken, ...gaps, ...soft],
  };
}
