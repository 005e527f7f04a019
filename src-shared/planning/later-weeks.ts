import stableStringify from 'fast-json-stable-stringify';
import { addDays } from '../domain/calendar.ts';
import { selectorsOf } from '../domain/fields.ts';
import type { Problem } from '../domain/problem.ts';
import { definitionOf } from '../rules/definitions.ts';
import type { Rule } from '../rules/schema.ts';
import { applyEdits } from './apply-edits.ts';
import type { Edit } from './edit-schema.ts';
import { whoNamesOf } from './ids.ts';
import { withoutLeavers } from './next-week.ts';
import type { Week } from './week.ts';

/** Leave, or a wish for certain dates, that has not expired when a period starts and that it can hold. */
function isNewsTo(problem: Problem, rule: Rule): boolean {
  const selectors = 'shifts' in rule ? selectorsOf(rule.shifts) : [];
  const dates = rule.kind === 'leave' ? [rule.to] : selectors.flatMap(({ dates = [] }) => dates);
  if (!dates.some((date) => date >= problem.start)) return false;
  const names = whoNamesOf(problem);
  const types = [
    ...selectors.flatMap(({ types = [] }) => types),
    ...(definitionOf(rule).shiftTypes?.(rule) ?? []),
  ];
  return (
    (rule.who ?? []).every((name) => names.has(name)) &&
    types.every((type) => problem.shiftTypes.some(({ id }) => id === type)) &&
    !definitionOf(rule).fault?.(rule, problem) &&
    !problem.rules.some(
      (other) => other.kind === rule.kind && stableStringify(other) === stableStringify(rule),
    )
  );
}

function editsFor({ problem }: Week, edit: Edit, newcomers: ReadonlySet<string>): Edit[] {
  const find = (id: string): Problem['employees'][number] | undefined =>
    problem.employees.find((one) => one.id === id);
  if (edit.kind === 'markSick') return edit.to >= problem.start && find(edit.employee) ? [edit] : [];
  if (edit.kind === 'addRules') {
    const rules = edit.rules.filter((rule) => isNewsTo(problem, rule));
    return rules.length > 0 ? [{ ...edit, rules }] : [];
  }
  if (edit.kind === 'setAvailability' && newcomers.has(edit.employee) && find(edit.employee)) {
    return [
      { ...edit, cells: edit.cells.filter(({ shift }) => problem.shiftTypes.some(({ id }) => id === shift)) },
    ];
  }
  if (edit.kind !== 'replaceEmployee') return [];
  const leaver = find(edit.leaver);
  if (
    !leaver ||
    whoNamesOf(problem).has(edit.newcomer.id) ||
    (leaver.until ?? edit.from) < addDays(edit.from, -1)
  )
    return [];
  const tasks = edit.newcomer.tasks.filter((task) => problem.tasks.some(({ id }) => id === task));
  return [{ ...edit, newcomer: { ...edit.newcomer, tasks } }];
}

/** Whether any of these edits could matter to a later week. */
export function reachesLaterWeeks(edits: readonly Edit[]): boolean {
  return edits.some(({ kind }) => kind === 'markSick' || kind === 'addRules' || kind === 'replaceEmployee');
}

/**
 * Brings into a week that is already planned what was entered in an earlier one and is about dates rather
 * than about that week: a replacement, sickness, leave and dated wishes. Returns the same week if none is.
 */
export function carryEdits(later: Week, edits: readonly Edit[]): Week {
  const newcomers = new Set(
    edits.flatMap((edit) => (edit.kind === 'replaceEmployee' ? edit.newcomer.id : [])),
  );
  const carried = edits.reduce((week, edit) => {
    const own = editsFor(week, edit, newcomers);
    return own.length > 0 ? applyEdits(week, own) : week;
  }, later);
  return carried !== later && newcomers.size > 0 ? withoutLeavers(carried) : carried;
}
