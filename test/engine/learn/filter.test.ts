import { describe, expect, it } from 'vitest';
import { Filter, PAPER_SETTINGS, REFUSED } from '../../../src-main/engine/learn/filter.ts';
import { adaptiveChoice, climbAttributes } from '../../../src-main/engine/learn/searches/adaptive.ts';
import { compile } from '../../../src-main/engine/model/model.ts';
import { State } from '../../../src-main/engine/model/state.ts';
import { indices, Random } from '../../../src-main/engine/random.ts';
import { Neighbourhood } from '../../../src-main/engine/search/neighbourhood.ts';
import { INSERT } from '../../../src-main/engine/search/operators.ts';
import type { CartNode, FilterSettings } from '../../../src-shared/domain/learned-model.ts';
import { generatedWeek } from './generated-week.ts';
import { fork, leaf, modelWith, rowAttributes } from './support.ts';

/** Candidates 0 to 3 have the shares 0.1, 0.4, 0.6 and 0.8. */
function choices(settings: Partial<FilterSettings>, count = 200) {
  const root = fork(0, 2, fork(0, 1, leaf(0.1), leaf(0.4)), fork(0, 3, leaf(0.6), leaf(0.8)));
  const filter = new Filter(modelWith(root, ['x0']), rowAttributes(1), { ...PAPER_SETTINGS, ...settings });
  const random = new Random(1);
  const chosen = indices(count).map(() =>
    filter.choose({ count: 4, tied: true, describe: (index) => [index] }, random),
  );
  return { chosen, distinct: [...new Set(chosen)].sort(), filter };
}

describe('a filter', () => {
  it('takes any candidate above the selectivity, and at random if there is none', () => {
    expect(choices({}).distinct).toEqual([2, 3]);
    expect(choices({ selectivity: 0.6 }).distinct).toEqual([3]);
    expect(choices({ selectivity: 0.9 }).distinct).toEqual([0, 1, 2, 3]);
  });

  it('can fall back on the likeliest, of as many distinct candidates as it may classify', () => {
    expect(choices({ selectivity: 0.9, fallback: 'likeliest' }).distinct).toEqual([3]);
    const { distinct, filter } = choices({ selectivity: 0.9, fallback: 'likeliest', candidates: 2 });
    expect(distinct).toEqual([1, 2, 3]);
    expect(filter.classified).toBeLessThanOrEqual(2 * 200);
  });

  it('refuses steps below its floor, but never for ever', () => {
    const { chosen } = choices({ floor: 0.9 }, 26);
    expect(indices(26).filter((at) => chosen[at] !== REFUSED)).toEqual([12, 25]);
  });
});

describe('adaptive-GSHC*', () => {
  /** In an empty roster, an insertion is 1 worse if the person lacks the skill. The tree wants just those. */
  function chosenDeltas(settings: Partial<FilterSettings>, root: CartNode = fork(0, 0.5, leaf(0), leaf(1))) {
    const problem = generatedWeek();
    const model = modelWith(root, ['unqualified-1'], problem);
    const state = new State(compile(problem));
    const neighbourhood = new Neighbourhood(state);
    const filter = new Filter(model, climbAttributes(model.layout), { ...PAPER_SETTINGS, ...settings });
    const choose = adaptiveChoice(filter, state);
    const excesses = indices(10).map((seed) => {
      neighbourhood.scan(INSERT);
      const { window, bestDelta } = neighbourhood;
      const at = choose(neighbourhood, INSERT, new Random(seed));
      return (
        neighbourhood.delta(INSERT, window.shift(at), window.employee(at), window.argument(at)) - bestDelta
      );
    });
    return [...new Set(excesses)];
  }

  it('keeps to the ties when ε is 0', () => expect(chosenDeltas({})).toEqual([0]));

  // The heuristic is about 100, so 1.5% admits operators that are 1 worse.
  it('looks further when ε allows it', () => expect(chosenDeltas({ slack: 0.015 })).toEqual([1]));

  it('filtering first, takes the best that passes, or the best of all if none does', () => {
    expect(chosenDeltas({ order: 'filter-first' })).toEqual([1]);
    expect(chosenDeltas({ order: 'filter-first' }, leaf(0))).toEqual([0]);
  });
});
