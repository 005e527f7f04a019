import stableStringify from 'fast-json-stable-stringify';
import { addDays } from '../domain/calendar.ts';
import { selectorsOf } from '../domain/fields.ts';
import type { Problem } from '../domain/problem.ts';
import { definitionOf } from '../rules/definitions.ts';
import type { Rule } from '../rules/schema.ts';
import { applyEdits } from './apply-edits.ts';
import { missingFrom } from './differences.ts';
import type { Edit } from './edit-schema.ts';
import { idsOf, whoNamesOf } from './ids.ts';
import { leaveHorizon, unexpiredRules, withoutLeavers } from './next-week.ts';
import { isRecurring } from './selections.ts';
import { withProblem, type Week } from './week.ts';

/** What a change to one week says about dates rather than about that week: a replacement, sickness, leave, wishes. */
export interface News {
  edits: Edit[];
  added: Rule[];
  withdrawn: Rule[];
}

function isDated(rule: Rule): boolean {
  return rule.kind === 'leave' || ('shifts' in rule && !isRecurring(rule.shifts));
}

/** Undefined where later weeks have nothing to learn, as with most edits. */
export function newsOf(before: Problem, after: Problem, all: readonly Edit[]): News | undefined {
  const newcomers = new Set(all.flatMap((edit) => (edit.kind === 'replaceEmployee' ? edit.newcomer.id : [])));
  const edits = all.filter(
    (edit) =>
      edit.kind === 'markSick' ||
      edit.kind === 'replaceEmployee' ||
      (edit.kind === 'setAvailability' && newcomers.has(edit.employee)),
  );
  const editsRules = all.some(
    ({ kind }) => kind === 'addRules' || kind === 'replaceRule' || kind === 'removeRule',
  );
  const [olds, nows] = [before, after].map(({ rules }) => (editsRules ? rules.filter(isDated) : []));
  const news = { edits, added: missingFrom(olds, nows), withdrawn: missingFrom(nows, olds) };
  return Object.values(news).some(({ length }) => length > 0) ? news : undefined;
}

function fits(rule: Rule, problem: Problem, names: ReadonlySet<string>): boolean {
  const definition = definitionOf(rule);
  const selected = 'shifts' in rule ? selectorsOf(rule.shifts).flatMap(({ types = [] }) => types) : [];
  const types = idsOf(problem.shiftTypes);
  return (
    [...(rule.who ?? []), ...(rule.except ?? [])].every((name) => names.has(name)) &&
    [...selected, ...(definition.shiftTypes?.(rule) ?? [])].every((type) => types.has(type)) &&
    !definition.fault?.(rule, problem)
  );
}

/** The edit in a later week's own terms, if it bears on that week at all. */
function editFor({ problem }: Week, edit: Edit): Edit | undefined {
  const [staff, types, tasks] = [problem.employees, problem.shiftTypes, problem.tasks].map(idsOf);
  if (edit.kind === 'markSick')
    return staff.has(edit.employee) && edit.to >= leaveHorizon(problem) ? edit : undefined;
  if (edit.kind === 'setAvailability' && staff.has(edit.employee))
    return { ...edit, cells: edit.cells.filter(({ shift }) => types.has(shift)) };
  if (edit.kind !== 'replaceEmployee') return undefined;
  const leaver = problem.employees.find(({ id }) => id === edit.leaver);
  if (
    !leaver ||
    (leaver.until ?? edit.from) < addDays(edit.from, -1) ||
    whoNamesOf(problem).has(edit.newcomer.id)
  )
    return undefined;
  return {
    ...edit,
    newcomer: { ...edit.newcomer, tasks: edit.newcomer.tasks.filter((task) => tasks.has(task)) },
  };
}

function withDatedRules(week: Week, { added, withdrawn }: News): Week {
  const { problem } = week;
  const gone = new Set(
    [...withdrawn, ...unexpiredRules(withdrawn, problem)].map((rule) => stableStringify(rule)),
  );
  const kept =
    gone.size > 0 ? problem.rules.filter((rule) => !gone.has(stableStringify(rule))) : problem.rules;
  const names = whoNamesOf(problem);
  const due = unexpiredRules(added, problem).filter((rule) => fits(rule, problem, names));
  const fresh = due.length > 0 ? missingFrom(kept, due) : [];
  return fresh.length === 0 && kept.length === problem.rules.length
    ? week
    : withProblem(week, { rules: [...kept, ...fresh] });
}

/** Brings the news into a week that is already planned. Returns the same week if none of it bears on it. */
export function carryNews(later: Week, news: News): Week {
  const edited = news.edits.reduce((week, edit) => {
    const own = editFor(week, edit);
    if (!own) return week;
    return own.kind === 'replaceEmployee' ? withoutLeavers(applyEdits(week, [own])) : applyEdits(week, [own]);
  }, later);
  return withDatedRules(edited, news);
}
