import { selects, type Period, type Shift } from './period.ts';
import type { Employee } from './problem.ts';

/** The employees who could work at least one of these shifts: skilled for a task there, and not ruled out of it. */
export function eligibleFor(period: Period, shifts: readonly Shift[]): Set<Employee> {
  const bans = period.problem.rules.flatMap((rule) => {
    if (
      rule.weight !== undefined ||
      !(
        rule.kind === 'unavailable' ||
        (rule.kind === 'workload' && rule.max === 0 && rule.unit !== 'weekends')
      )
    )
      return [];
    return period.boundBy(rule).map((employee) => ({ employee, selection: rule.shifts }));
  });
  const bansOf = Map.groupBy(bans, ({ employee }) => employee);
  const canWork = (employee: Employee, shift: Shift): boolean =>
    employee.tasks.some((task) => period.slots.get(shift)?.has(task)) &&
    !bansOf.get(employee)?.some(({ selection }) => selects(selection, shift));
  return new Set(
    period.problem.employees.filter((employee) => shifts.some((shift) => canWork(employee, shift))),
  );
}
