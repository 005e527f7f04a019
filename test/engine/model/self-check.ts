import { compareScores } from '../../../src-shared/domain/score.ts';
import { checkRoster } from '../../../src-shared/rules/check.ts';
import { rosterOf } from '../../../src-main/engine/model/matrix.ts';
import type { State } from '../../../src-main/engine/model/state.ts';

/** Throws, naming the difference, unless a state's running score is what the plain checker says. */
export function assertScoreHolds(state: State): void {
  const { period } = state.model;
  const report = checkRoster(period.problem, rosterOf(period, state.matrix));
  if (compareScores(state.score, report) === 0) return;
  const levels = (['broken', 'gaps', 'cost'] as const).filter(
    (level) => state.score[level] !== report[level],
  );
  const differences = levels.map(
    (level) => `${level} is ${state.score[level]} in the engine and ${report[level]} in the checker`,
  );
  throw new Error(`The running score is wrong: ${differences.join('; ')}`);
}
