import type { Problem } from '../../../src-shared/domain/problem.ts';
import type { Roster } from '../../../src-shared/domain/roster.ts';

/** A roster to hand out. */
export interface Handout {
  problem: Problem;
  roster: Roster;
  /** What a JSON file holds. Left out, the roster is scored afresh. */
  result?: object;
}

export interface WriteOptions {
  paper?: 'A4' | 'Letter';
  separator?: ',' | ';';
  /** An employee's id or name: only their shifts are written. */
  person?: string;
  /** Hears of whatever could not be written as it is. */
  warn?: (text: string) => void;
}
