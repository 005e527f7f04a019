import type { Score } from '../../../src-shared/domain/score.ts';
import type { State } from '../model/state.ts';
import type { Region } from './relaxation.ts';
import type { Outcome } from './resolve-region.ts';
import type { Root } from './root.ts';
import type { Workshop } from './workshop.ts';

/** Follows an optimiser, and tells it which regions to leave out. Work is in steps of the allowance. */
export interface Guide {
  /** May give the root a better start, before its first dive. */
  prime(root: Root): void;
  dived(root: Root, work: number): void;
  /** Asked before each step on a region. `best` is the best score so far. */
  skips(region: Region, best: Score): boolean;
  /** Told of each step that was taken, which it may have advised against. With no region, it was local search. */
  taken(region: Region | undefined, outcome: Outcome, work: number): void;
}

export type GuideMaker = (workshop: Workshop, state: State) => Guide;
