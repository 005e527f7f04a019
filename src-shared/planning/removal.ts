import { firstKnownDate } from '../domain/history.ts';
import { InputError } from '../domain/input-error.ts';
import { quote } from '../domain/parse-shape.ts';
import type { Problem } from '../domain/problem.ts';
import type { Assignment } from '../domain/roster.ts';
import type { Rule } from '../rules/schema.ts';
import { groupsOf, requireItem, whoNamesOf } from './ids.ts';
import { narrowEach } from './selections.ts';
import { withProblem, type Week } from './week.ts';

function keepAssignments(week: Week, keep: (assignment: Assignment) => boolean): Week {
  const { pins, history } = week.problem;
  const left = history.filter(keep);
  // The known past must not shrink because its first entry went.
  const known = left.length < history.length && { historyFrom: firstKnownDate(week.problem) };
  return {
    ...withProblem(week, { pins: pins.filter(keep), history: left, ...known }),
    assignments: week.assignments.filter(keep),
  };
}

/** Takes names out of every `who`. A rule that is left with nobody goes, as no `who` would mean everybody. */
export function rulesWithoutNames(rules: readonly Rule[], gone: (name: string) => boolean): Rule[] {
  return rules.flatMap((rule) => {
    if (!rule.who?.some(gone)) return [rule];
    const who = rule.who.filter((name) => !gone(name));
    return who.length === 0 || rule.kind === 'together' || rule.kind === 'apart' ? [] : [{ ...rule, who }];
  });
}

/** Clears the rules of the people and groups that `before` had and the week has lost. */
export function dropVanishedNames(week: Week, before: Problem): Week {
  if (week.problem.employees === before.employees) return week;
  const [had, has] = [whoNamesOf(before), whoNamesOf(week.problem)];
  return withProblem(week, {
    rules: rulesWithoutNames(week.problem.rules, (name) => had.has(name) && !has.has(name)),
  });
}

function withoutExceptions(rule: Rule, gone: ReadonlySet<string>): Rule {
  const { except, ...rest } = rule;
  if (!except?.some((id) => gone.has(id))) return rule;
  const left = except.filter((id) => !gone.has(id));
  return left.length > 0 ? { ...rest, except: left } : rest;
}

export function removeEmployees(week: Week, ids: readonly string[]): Week {
  const gone = new Set(ids.map((id) => requireItem(week.problem.employees, id, 'employee').id));
  const left = withProblem(week, {
    employees: week.problem.employees.filter(({ id }) => !gone.has(id)),
    rules: week.problem.rules
      .filter(
        ({ kind, who }) => !((kind === 'together' || kind === 'apart') && who?.some((id) => gone.has(id))),
      )
      .map((rule) => withoutExceptions(rule, gone)),
  });
  return dropVanishedNames(
    keepAssignments(left, ({ employee }) => !gone.has(employee)),
    week.problem,
  );
}

/** History is about when people worked, so its entries move to another task if there is one. */
export function removeTask(week: Week, id: string): Week {
  const { tasks, employees, cover, history } = week.problem;
  requireItem(tasks, id, 'task');
  const left = tasks.filter((task) => task.id !== id);
  const changed = withProblem(week, {
    tasks: left,
    employees: employees.map((one) => ({ ...one, tasks: one.tasks.filter((task) => task !== id) })),
    cover: cover.filter(({ task }) => task !== id),
    history: history.map((entry) => (entry.task === id ? { ...entry, task: left[0]?.id ?? id } : entry)),
  });
  return keepAssignments(changed, ({ task }) => task !== id);
}

function ruleWithoutShiftType(rule: Rule, id: string): Rule[] {
  const others = (ids: string[]): string[] => ids.filter((each) => each !== id);
  if (rule.kind === 'succession') {
    const [first, next] = [others(rule.first), others(rule.next)];
    return first.length > 0 && next.length > 0 ? [{ ...rule, first, next }] : [];
  }
  if (rule.kind === 'run' && typeof rule.of !== 'string') {
    return others(rule.of).length > 0 ? [{ ...rule, of: others(rule.of) }] : [];
  }
  if (rule.kind === 'rotation' && rule.cycle.includes(id)) {
    const cycle = rule.cycle.map((each) => (each === id ? null : each));
    return cycle.some((each) => each !== null) ? [{ ...rule, cycle }] : [];
  }
  return [rule];
}

export function removeShiftType(week: Week, id: string): Week {
  const { shiftTypes, cover, rules } = week.problem;
  requireItem(shiftTypes, id, 'shift type');
  const isOther = (each: string): boolean => each !== id;
  const changed = withProblem(week, {
    shiftTypes: shiftTypes.filter((type) => isOther(type.id)),
    cover: narrowEach(cover, 'types', isOther),
    rules: narrowEach(rules, 'types', isOther).flatMap((rule) => ruleWithoutShiftType(rule, id)),
  });
  return keepAssignments(changed, ({ shift }) => isOther(shift));
}

function requireGroup(problem: Problem, group: string): void {
  if (!groupsOf(problem).includes(group)) throw new InputError(`There is no group ${quote(group)}`);
}

export function removeGroup(week: Week, group: string): Week {
  requireGroup(week.problem, group);
  const employees = week.problem.employees.map((one) => ({
    ...one,
    groups: one.groups.filter((name) => name !== group),
  }));
  return dropVanishedNames(withProblem(week, { employees }), week.problem);
}

/** Merging two groups would widen the rules of both, so the new name must be unused. */
export function renameGroup(week: Week, group: string, name: string): Week {
  const { problem } = week;
  requireGroup(problem, group);
  if (name === group) return week;
  if (whoNamesOf(problem).has(name)) throw new InputError(`The name ${quote(name)} is already in use`);
  const alsoPerson = problem.employees.some(({ id }) => id === group);
  return withProblem(week, {
    employees: problem.employees.map((one) => ({
      ...one,
      groups: one.groups.map((each) => (each === group ? name : each)),
    })),
    rules: problem.rules.map((rule) => {
      if (!rule.who?.includes(group) || rule.kind === 'together' || rule.kind === 'apart') return rule;
      return {
        ...rule,
        who: rule.who.flatMap((each) => (each !== group ? each : alsoPerson ? [each, name] : name)),
      };
    }),
  });
}
