import { nameOf } from '../../../src-shared/domain/name.ts';
import type { Employee, Problem, Task } from '../../../src-shared/domain/problem.ts';
import type { SkillSearch } from '../../../src-shared/planning/night-report.ts';
import { without } from '../../../src-shared/planning/roster-edits.ts';
import type { Week } from '../../../src-shared/planning/week.ts';
import { Allowance } from '../allowance.ts';
import { Trials } from '../explain/trial.ts';
import { Random } from '../random.ts';
import type { Deadline, NightControl } from './night-control.ts';
import { isRisky } from './risk.ts';
import { afterCall, type WhatIf } from './what-if.ts';

interface Candidate {
  employee: Employee;
  task: Task;
  /** The absences in which the task is lost or short. */
  cases: WhatIf[];
}

function gapsOf(cases: readonly WhatIf[]): number {
  return cases.reduce((sum, { gaps }) => sum + gaps, 0);
}

/** How many skills someone shares with those who have a task. Of equals, the one who is most like them is named. */
function likeness({ employees }: Problem, { tasks }: Employee, task: Task): number {
  return employees
    .filter((other) => other.tasks.includes(task.id))
    .reduce((sum, other) => sum + other.tasks.filter((id) => tasks.includes(id)).length, 0);
}

/** Each task's likeliest learners come before any task's unlikely ones. */
function candidatesOf(problem: Problem, risky: readonly WhatIf[]): Candidate[] {
  return problem.tasks
    .flatMap((task) => {
      const cases = risky.filter(({ lost, short }) =>
        [...lost, ...short].some((one) => one.task === task.id),
      );
      return problem.employees
        .filter(({ tasks }) => cases.length > 0 && !tasks.includes(task.id))
        .map((employee) => ({ employee, like: likeness(problem, employee, task) }))
        .sort((first, second) => second.like - first.like)
        .map(({ employee }, rank) => ({ employee, task, cases, promise: gapsOf(cases) / (rank + 1) }));
    })
    .sort((first, second) => second.promise - first.promise);
}

function gapsSaved(week: Week, { employee, task }: Candidate, whatIf: WhatIf, allowance: Allowance): number {
  if (employee.id === whatIf.employee && whatIf.kind === 'departure') return 0;
  const { week: sick, open } = afterCall(week, whatIf);
  const roster = [...without(sick.assignments, whatIf.plan.removed), ...whatIf.plan.added];
  const taught = { ...employee, tasks: [...employee.tasks, task.id] };
  const trials = new Trials(sick, open, { ...whatIf.after, roster }, new Random(1));
  const { after = whatIf.after } = trials.run([{ kind: 'putEmployee', employee: taught }], allowance) ?? {};
  return Math.max(0, Math.min(whatIf.gaps, whatIf.after.gaps - after.gaps));
}

/**
 * Looks for the one skill, taught to one person, that takes most gaps out of the absences, by mending each
 * again with it. It goes on from where `search` stands.
 */
export function seekSkill(
  week: Week,
  whatIfs: readonly WhatIf[],
  search: SkillSearch,
  deadline: Deadline,
  control: NightControl,
): void {
  const risky = whatIfs.filter(isRisky);
  const candidates = candidatesOf(week.problem, risky);
  const gapsBefore = gapsOf(risky);
  search.possible = candidates.length;
  for (const candidate of candidates.slice(search.tried)) {
    control.onProgress?.({ stage: 'Trying extra skills', done: search.tried, total: search.possible });
    const toBeat = gapsBefore - (search.best?.gapsAfter ?? gapsBefore);
    let [most, saved, absencesCovered] = [gapsOf(candidate.cases), 0, 0];
    for (const whatIf of candidate.cases) {
      if (most <= toBeat) break;
      const allowance = new Allowance({ seconds: deadline.seconds }, control);
      const gaps = gapsSaved(week, candidate, whatIf, allowance);
      if (allowance.exhausted) return;
      most -= whatIf.gaps - gaps;
      saved += gaps;
      absencesCovered += Number(gaps === whatIf.gaps);
    }
    if (saved > toBeat) {
      const [name, task] = [nameOf(candidate.employee), nameOf(candidate.task)];
      search.best = { name, task, gapsBefore, gapsAfter: gapsBefore - saved, absencesCovered };
    }
    search.tried++;
    control.checkpoint();
  }
}
