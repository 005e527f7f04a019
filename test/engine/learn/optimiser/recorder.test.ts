import { expect, it } from 'vitest';
import { sampleByWork, tagStints } from '../../../../src-main/engine/learn/optimiser/recorder.ts';
import type { Prospect } from '../../../../src-main/engine/learn/optimiser/survey.ts';

const prospect = (size: number) => ({ size }) as Prospect;

function stint(...prices: number[]) {
  const steps = prices
    .slice(1)
    .map((after, at) => ({ prospect: prospect(at), work: 1, before: prices[at], after }));
  return { steps, result: prices.at(-1)! };
}

const tags = (...stints: ReturnType<typeof stint>[]) => tagStints(stints).map(({ needed }) => +needed);

it('needs a gain, unless a far larger one follows it', () => {
  expect(tags(stint(300, 300, 299, 201, 200, 200))).toEqual([0, 0, 1, 1, 0]);
});

it('needs no gain on a roster that came to nothing', () => {
  // The median is 210. Of those above it, only the first was the best so far.
  const results = [250, 200, 210, 260, 205, 270].map((result) => stint(300, result));
  expect(tags(...results)).toEqual([1, 1, 1, 0, 1, 0]);
});

it('counts a redundant step by its work, and a needed one once', () => {
  const steps = [60, 60, 900, 280].map((work, at) => ({
    prospect: prospect(at),
    work,
    before: 0,
    after: 0,
    needed: at === 2,
  }));
  const examples: string[] = [];
  sampleByWork(steps, ({ size }, needed) => examples.push(`${size} ${needed}`));
  expect(examples).toEqual(['1 false', '2 true', '3 false', '3 false', '3 false']);
});
