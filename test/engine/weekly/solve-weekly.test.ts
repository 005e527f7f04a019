import { expect, it } from 'vitest';
import { indices } from '../../../src-main/engine/random.ts';
import { solve } from '../../../src-main/engine/solve.ts';
import { addDays } from '../../../src-shared/domain/calendar.ts';
import { checkRoster } from '../../../src-shared/rules/check.ts';
import { MON, ward } from '../../planning/ward.ts';

const datesOf = (week: number) => indices(7).map((day) => addDays(MON, 7 * week + day));

/** Five nurses with a total of shifts each, and each week's own demand for days. */
function period(demands: number[], moreRules: object[] = []) {
  return ward({
    days: 7 * demands.length,
    cover: demands.flatMap((min, week) => {
      const shifts = { types: ['D'], dates: datesOf(week) };
      return [
        { shifts, task: 'nurse', min: 1 },
        { shifts, task: 'nurse', min, weight: 5 },
      ];
    }),
    rules: [{ kind: 'workload', max: 1.5 * demands.length }, ...moreRules],
  });
}

const weekly = (problem: ReturnType<typeof ward>) =>
  solve({ problem, method: 'auto', seed: 1, steps: 6000, weekly: true }, { now: () => 0 });

it.each([4, 8])(
  'paces totals over %d weeks, so that the first weeks do not use up the last ones’ shifts',
  async (weeks) => {
    // Each week needs 7 shifts and would like 14, and the staff have 7.5 a week between them.
    const problem = period(indices(weeks).map(() => 2));
    const draft = await weekly(problem);
    expect(checkRoster(problem, draft.assignments)).toMatchObject({ broken: 0, gaps: 0, cost: draft.cost });
  },
);

it('plans the first week the same whatever later weeks hold', async () => {
  const later = [
    { kind: 'leave', who: ['ash'], from: datesOf(1)[2], to: datesOf(2)[6] },
    { kind: 'request', who: ['elm'], shifts: { dates: datesOf(2) }, weight: 9 },
  ];
  const [calm, busy] = [await weekly(period([2, 1, 1, 1])), await weekly(period([2, 3, 4, 2], later))];
  const firstWeek = ({ assignments }: typeof calm) =>
    assignments.filter(({ date }) => datesOf(0).includes(date));
  expect(firstWeek(busy)).toEqual(firstWeek(calm));
  expect(busy.assignments).not.toEqual(calm.assignments);
});
