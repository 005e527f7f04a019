import { expect, it } from 'vitest';
import { sampleByWork } from '../../../../src-main/engine/learn/optimiser/recorder.ts';
import type { Prospect } from '../../../../src-main/engine/learn/optimiser/survey.ts';

const prospect = (size: number) => ({ size }) as Prospect;

it('counts a redundant step by its work, and a needed one once', () => {
  const steps = [60, 60, 900, 280].map((work, at) => ({
    prospect: prospect(at),
    work,

    needed: at === 2,
  }));
  const examples: string[] = [];
  sampleByWork(steps, ({ size }, needed) => examples.push(`${size} ${needed}`));
  expect(examples).toEqual(['1 false', '2 true', '3 false', '3 false', '3 false']);
});
