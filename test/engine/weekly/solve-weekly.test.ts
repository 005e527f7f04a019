import { expect, it } from 'vitest';
import { indices } from '../../../src-main/engine/random.ts';
import { solve } from '../../../src-main/engine/solve.ts';
import { addDays } from '../../../src-shared/domain/calendar.ts';
import { checkRoster } from '../../../src-shared/rules/check.ts';
import { FRI, MON, nurse, SAT, SUN, ward } from '../../planning/ward.ts';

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

/** Ash alone, who works at least three days in a row and is wanted on the first Sunday, before a Monday off. */
function withMondayOff() {
  return ward({
    days: 14,
    employees: [nurse('ash')],
    cover: [
      { shifts: { types: ['D'] }, task: 'nurse', max: 0, weight: 1 },
      { shifts: { types: ['D'], dates: [SUN] }, task: 'nurse', min: 1, weight: 50 },
    ],
    rules: [
      { kind: 'run', of: 'work', min: 3 },
      { kind: 'unavailable', shifts: { dates: [FRI, SAT] }, weight: 5 },
      { kind: 'unavailable', shifts: { dates: [datesOf(1)[0]] } },
    ],
  });
}

it('goes back, as little as it can, when a week is impossible after the one before, and says so', async () => {
  const draft = await weekly(withMondayOff());
  expect(draft).toMatchObject({ broken: 0, assignments: [] });
  expect(draft.notices).toEqual([
    'By week 2, from Mon 11 Jan, rules were broken, so the weeks before it were mended with 1 change',
  ]);
});

it('goes back for a gap too, but not for one that no earlier week is to blame for', async () => {
  const cover = (min: number) => [
    { shifts: { types: ['N'], dates: [SUN] }, task: 'nurse', min: 1, weight: 5 },
    { shifts: { types: ['D'], dates: [datesOf(1)[0]] }, task: 'nurse', min },
  ];
  const tired = await weekly(ward({ days: 14, cover: cover(5) }));
  expect([tired.gaps, tired.notices?.length]).toEqual([0, 1]);
  const short = await weekly(ward({ days: 14, cover: cover(6), rules: [] }));
  expect([short.gaps, short.cost, short.notices]).toEqual([1, 0, undefined]);
});
