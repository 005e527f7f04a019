import { expect, it } from 'vitest';
import { fairnessOf } from '../../src-shared/planning/fairness.ts';
import { nextWeek } from '../../src-shared/planning/next-week.ts';
import { MON, nurse, wardWeek } from './ward.ts';

it('totals the weeks, and shares them out by contract and days present', () => {
  const employees = [
    nurse('ash', { hours: 40 }),
    nurse('birch', { hours: 20 }),
    nurse('cedar', { hours: 40, from: '2027-01-11' }),
  ];
  const first = wardWeek({ employees }, { ash: 'NN---DD', birch: 'D------' });
  const { from, to, rows } = fairnessOf([first, nextWeek(first)]);
  expect([from, to]).toEqual([MON, '2027-01-17']);
  // The claims are 80, 40 and 40, on 80 hours, 4 nights and 2 weekends.
  expect(rows).toMatchObject([
    {
      name: 'Ash',
      shifts: 8,
      hours: 64,
      nights: 4,
      weekends: 2,
      fair: { hours: 40, nights: 2, weekends: 1 },
    },
    { name: 'Birch', hours: 16, nights: 0, weekends: 0, fair: { hours: 20 } },
    { name: 'Cedar', hours: 0, fair: { hours: 20 } },
  ]);
});
