export const EXIT = {
  done: 0,
  /** The roster has gaps or broken rules. */
  imperfect: 1,
  /** The input or the call is wrong. */
  refused: 2,
  /** A fault of our own, or of the computer. */
  failed: 3,
  interrupted: 130,
} as const;
