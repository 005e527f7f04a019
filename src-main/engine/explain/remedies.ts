import { nameOf } from '../../../src-shared/domain/name.ts';
import { compareFaults } from '../../../src-shared/domain/score.ts';
import { listWords } from '../../../src-shared/domain/words.ts';
import type { Remedy, RemedyOption } from '../../../src-shared/planning/explanation.ts';
import type { Allowance } from '../allowance.ts';
import type { Idea } from './ideas.ts';
import { RANK } from './loosen.ts';
import type { Trials } from './trial.ts';

const MOST_OPTIONS = 3;
/** For one remedy, and in all. */
const MOST_PEOPLE_TRIED = 8;
const MOST_TRIALS = 80;
const MOST_OF_A_RANK = 3;

/** Ideas that differ only in the person, and the options among them that have worked. */
interface Group {
  untried: Idea[];
  idea: Idea;
  options: RemedyOption[];
}

function groupsOf(ideas: readonly Idea[]): Group[] {
  const groups = [...Map.groupBy(ideas, ({ words }) => words('')).values()].map((alike) => ({
    idea: alike[0],
    untried: [...new Map(alike.map((idea) => [idea.person, idea])).values()].slice(0, MOST_PEOPLE_TRIED),
    options: [],
  }));
  // The first of each rank go first, so that a short budget still gives remedies of several kinds.
  const turns = new Map<Group, number>();
  for (const alike of Map.groupBy(groups, ({ idea }) => idea.rank).values())
    alike.forEach((group, turn) =>
      turns.set(group, group.idea.rank <= RANK.limit ? turn / MOST_OF_A_RANK : turn),
    );
  return groups.sort(
    (first, second) =>
      Math.floor(turns.get(first) ?? 0) - Math.floor(turns.get(second) ?? 0) ||
      first.idea.rank - second.idea.rank,
  );
}

function remediesOf(groups: readonly Group[]): Remedy[] {
  return groups
    .filter(({ options }) => options.length > 0)
    .sort((first, second) => first.idea.rank - second.idea.rank)
    .map(({ idea, options }) => ({
      text: idea.words(
        listWords(
          options.flatMap(({ person }) => person ?? []),
          'or',
        ),
      ),
      options: options.toSorted(
        (first, second) => compareFaults(first.after, second.after) || first.changes - second.changes,
      ),
    }));
}

/** Tries ideas in rounds, one person of each at a time, and keeps those that work. */
export function findRemedies(
  ideas: readonly Idea[],
  trials: Trials,
  allowance: Allowance,
  onGain: (remedies: Remedy[]) => void,
): Remedy[] {
  const groups = groupsOf(ideas);
  const working = (rank: number): number =>
    groups.filter(({ idea, options }) => idea.rank === rank && options.length > 0).length;
  let tried = 0;
  for (let round = 0; round < MOST_PEOPLE_TRIED; round++) {
    for (const { untried, options } of groups) {
      const idea = untried[round];
      if (!idea || options.length === MOST_OPTIONS) continue;
      if (options.length === 0 && working(idea.rank) >= (idea.rank > RANK.skill ? 1 : MOST_OF_A_RANK))
        continue;
      if (tried++ === MOST_TRIALS || allowance.exhausted) return remediesOf(groups);
      const outcome = trials.run(idea.edits, allowance.share(0.3));
      if (!outcome) continue;
      const person = idea.person && nameOf(idea.person);
      options.push({ ...(person !== undefined && { person }), text: idea.words(person ?? ''), ...outcome });
      onGain(remediesOf(groups));
    }
  }
  return remediesOf(groups);
}
