import { expect, it } from 'vitest';
import { Random } from '../../src-main/engine/random.ts';
import { periodOf } from '../../src-shared/domain/period.ts';
import { rankCover } from '../../src-shared/planning/cover-candidates.ts';
import { checkRoster } from '../../src-shared/rules/check.ts';
import { randomProblem } from '../engine/random-problem.ts';

it('agrees with two whole reports of the checker, for every kind of rule', () => {
  const seen = { able: 0, unable: 0 };
  for (let seed = 1; seed <= 200; seed++) {
    const [problem, random] = [randomProblem(seed), new Random(seed)];
    const slots = periodOf(problem).shifts.map(({ date, type }) => ({ date, shift: type.id, task: 'a' }));
    if (slots.length === 0) continue;
    const [open, ...rest] = random.shuffle(slots);
    const assignments = problem.employees.flatMap(({ id }) =>
      rest.filter(() => random.below(6) === 0).map((slot) => ({ ...slot, employee: id })),
    );
    const totals = (roster: typeof assignments) => {
      const sums = new Map<unknown, number>();
      for (const { level, kind, rule = 'basic', penalty } of checkRoster(problem, roster).findings) {
        const key = level === 'soft' ? 'cost' : rule;
        if (kind !== 'cover' && kind !== 'pin') sums.set(key, (sums.get(key) ?? 0) + penalty);
      }
      return sums;
    };

    const before = totals(assignments);
    const { candidates, others } = rankCover({ problem, assignments, overrides: [] }, open);
    for (const { id } of problem.employees) {
      const after = totals([...assignments, { ...open, employee: id }]);
      const breaks = [...after].some(([key, sum]) => key !== 'cost' && sum > (before.get(key) ?? 0));
      const isThem = ({ employee }: { employee: string }) => employee === id;
      if (breaks) expect(others.find(isThem)?.reasons.length, `seed ${seed}`).toBeGreaterThan(0);
      else
        expect(candidates.find(isThem)?.cost, `seed ${seed}`).toBeCloseTo(
          (after.get('cost') ?? 0) - (before.get('cost') ?? 0),
          4,
        );
      seen[breaks ? 'unable' : 'able']++;
    }
  }
  expect(Math.min(seen.able, seen.unable)).toBeGreaterThan(100);
});
