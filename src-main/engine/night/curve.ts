import type { LessonReport } from '../../../src-shared/planning/night-report.ts';
import { firstExamples } from '../learn/examples.ts';
import { Filter } from '../learn/filter.ts';
import type { Schooling } from '../learn/learn.ts';
import type { Lesson } from '../learn/lesson.ts';
import type { LearnControl } from '../learn/progress.ts';
import { trainTree } from '../learn/tree/train.ts';
import { workOn } from '../learn/tune.ts';

const SHARES = [1 / 64, 1 / 16, 1 / 4];
const LEAST_EXAMPLES = 20;

/** What the model would have gained from fewer examples, on the problems that tuned it, as far as time allows. */
export async function curveOf(
  lesson: Lesson,
  { model, gain, examples, validation }: Schooling,
  control: LearnControl,
): Promise<LessonReport['curve']> {
  if (gain === undefined) return [];
  const all = examples.needed.length;
  const plain = await workOn(lesson, validation, undefined, Infinity, control);
  const curve = [];
  for (const count of SHARES.map((share) => Math.round(share * all))) {
    if (count < LEAST_EXAMPLES || control.cancelled?.()) continue;
    const trained = await trainTree(lesson.attributes, firstExamples(examples, count));
    const filter = new Filter({ ...model, ...trained }, lesson.attributes);
    const work = await workOn(lesson, validation, filter, Infinity, control);
    if (Number.isFinite(plain + work) && work > 0) curve.push({ examples: count, gain: plain / work });
  }
  return [...curve, { examples: all, gain }];
}
