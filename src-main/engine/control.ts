import type { Draft } from '../../src-shared/domain/solving.ts';

/** What a search needs from outside. Searches compute without yielding, so run them in a thread of their own. */
export interface Control {
  /** Milliseconds on any steady clock. */
  now(): number;
  /** Asked every few milliseconds. After a yes, the search returns its best draft. */
  cancelled?(): boolean;
  /** Given the first roster at once, and then better ones, a few times a second at most. */
  onDraft?(draft: Draft): void;
}
