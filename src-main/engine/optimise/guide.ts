import type { Score } from '../../../src-shared/domain/score.ts';
import type { State } from '../model/state.ts';
import type { Random } from '../random.ts';
import type { Shapes, Task } from './regions.ts';
import type { Root } from './root.ts';
import type { Workshop } from './workshop.ts';

/** What an optimiser knows when it asks for its next step. */
export interface Situation {
  shapes: Shapes;
  /** No step should be likely to need more of the allowance than this. */
  mostSteps: number;
  best: Score;
  /** Whether giving this roster up would lead to a new dive. If not, there must be a next step. */
  canDive: boolean;
}

/** Chooses an optimiser's steps in its stead. Work is in steps of the allowance. */
export interface Guide {
  /** May give the root a better start, before its first dive. */
  prime(root: Root): void;
  dived(root: Root, work: number): void;
  /** The next step, or none if a new dive is the better use of the time. */
  next(situation: Situation): Task | undefined;
  taken(task: Task, gained: boolean, work: number): void;
}

export type GuideMaker = (workshop: Workshop, state: State, random: Random) => Guide;
