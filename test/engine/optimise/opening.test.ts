import { expect, it } from 'vitest';
import { openingFor } from '../../../src-main/engine/optimise/opening.ts';

const passes = [7, 14, 28];

it.each([
  ['a short dive', 10_000, [{ dives: 'full' }, { dives: 'full' }]],
  ['a dive that may be cut short', 400_000, [{ sweep: { passes, index: 0, count: 1 } }, { dives: 'rough' }]],
  ['a dive out of reach', 700_000, [0, 1].map((index) => ({ sweep: { passes, index, count: 2 } }))],
])('shares out %s between two threads', (_, diveSteps, openings) => {
  expect([0, 1].map((index) => openingFor(diveSteps, 300_000, index, 2))).toEqual(openings);
});

it('has a lone thread sweep once before a long dive, so that there is a fair roster to show', () => {
  expect(openingFor(1e6, 1e7, 0, 1)).toEqual({ sweep: { passes: [7], index: 0, count: 1 }, dives: 'full' });
});
