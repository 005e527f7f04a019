import { expect, it } from 'vitest';
import { Allowance } from '../../../../src-main/engine/allowance.ts';
import { Survey } from '../../../../src-main/engine/learn/optimiser/survey.ts';
import { OFF } from '../../../../src-main/engine/model/matrix.ts';
import { indices } from '../../../../src-main/engine/random.ts';
import { bench } from './fortnight.ts';

function taskOn(firstDay: number, endDay: number, people = 10) {
  return {
    shape: { employees: people, days: endDay - firstDay },
    region: { employees: indices(people), firstDay, endDay },
  };
}

function surveyed() {
  const { workshop, state, root, model } = bench();
  const survey = new Survey(workshop, state);
  root.dive(state, Allowance.ofSteps(5000));
  survey.dived(root);
  survey.renew(state);
  return { survey, state, model };
}

it('tells how much of a region was tried in vain, until a gain touches it', () => {
  const { survey } = surveyed();
  survey.taken(taskOn(0, 7), false, 20);
  survey.taken(taskOn(0, 7, 5), false, 10);
  expect(survey.describe(taskOn(0, 14))).toMatchObject({ size: 100, overlap: 50, repeats: 0, sinceGain: 30 });
  expect(survey.describe(taskOn(0, 7, 5))).toMatchObject({ size: 25, overlap: 100, repeats: 2 });
  survey.taken(taskOn(7, 14), true, 10);
  expect(survey.describe(taskOn(0, 7))).toMatchObject({ overlap: 100, sinceGain: 0 });
  survey.taken(taskOn(6, 10), true, 10);
  expect(survey.describe(taskOn(0, 7)).overlap).toBe(0);
});

it('finds the excess cost on the days where a roster was spoiled', () => {
  const { survey, state, model } = surveyed();
  const best = state.score;
  const regrets = () => [taskOn(0, 7), taskOn(7, 14)].map((task) => survey.describe(task).regret);
  const [early, late] = regrets();
  // The parts add up to about the distance from the bound.
  expect(Math.abs(early + late - survey.describe().aboveBound)).toBeLessThan(3);
  for (const employee of indices(10)) state.set(employee, model.dayStart[9], OFF);
  survey.renew(best);
  expect(survey.describe().aboveBest).toBeGreaterThan(0);
  expect(regrets()[1] - late).toBeGreaterThan(Math.max(10, regrets()[0] - early));
});
