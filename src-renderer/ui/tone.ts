/** Each has a `tone-…` class in the tokens. */
export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger';
