import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Problem } from '../../../src-shared/domain/problem.ts';
import type { Assignment } from '../../../src-shared/domain/roster.ts';
import type { Score } from '../../../src-shared/domain/score.ts';
import { quantity } from '../../../src-shared/domain/words.ts';
import type { Conflict, ExplainRequest, Explanation } from '../../../src-shared/planning/explanation.ts';
import type { JobThread } from '../../jobs/thread.ts';

/** The `why` field of a result. Outside scripts rely on it. */
export interface Why extends Pick<Explanation, 'verdict' | 'summary' | 'least' | 'conflicts'> {
  remedies: { text: string; options: (Score & { text: string; changes: number })[] }[];
}

/** However much time is left, an explanation takes no more than this. */
const MOST_SECONDS = 5;
/** How long it has to give its first answer, or its last, once time is up. */
const GRACE_MS = 150;
/** Staff × days past which a search needs all its time more than its gaps need explaining. */
const LARGEST_WITH_RESERVE = 5_000;
/** With less than this, such a problem could not even be handed over. */
const LEAST_SECONDS = 0.2;
const CONFLICTS_SHOWN = 8;
const FACTS_SHOWN = 12;

const NO_TIME: Explanation = {
  verdict: 'unknown',
  summary: 'There was no time left to look for the cause. A longer --time would allow for it',
  least: { broken: 0, gaps: 0 },
  conflicts: [],
  remedies: [],
};

function isLarge({ employees, days }: Problem): boolean {
  return employees.length * days > LARGEST_WITH_RESERVE;
}

/** The part of a search's seconds that it gives up for an explanation, if it looks like needing one. */
export function secondsForWhy(seconds: number, problem: Problem): number {
  if (isLarge(problem)) return 0;
  return Math.min(seconds / 3, Math.max(0.3, Math.min(2, 0.15 * seconds)));
}

/** Explains a roster's faults, and ends the thread. When the request's seconds are up, the answer so far is taken. */
export async function askWhy(
  thread: JobThread,
  request: ExplainRequest,
  interrupted: AbortSignal,
): Promise<{ why: Why; improved?: Assignment[] }> {
  const seconds = Math.min(MOST_SECONDS, request.seconds ?? Infinity);
  if (seconds < LEAST_SECONDS && isLarge(request.problem)) {
    thread.close();
    return { why: { ...NO_TIME, remedies: [] } };
  }
  const stop = new AbortController();
  const signal = AbortSignal.any([interrupted, stop.signal]);
  const timer = setTimeout(() => stop.abort(), seconds * 1000);
  let latest = NO_TIME;
  const late = async (): Promise<Explanation> => {
    if (!signal.aborted) await once(signal, 'abort');
    await sleep(GRACE_MS);
    return latest;
  };
  const job = thread.run(
    'explain',
    { ...request, seconds },
    { signal, onProgress: (partial) => (latest = partial) },
  );
  const { improved, remedies, ...explanation } = await Promise.race([job, late()]).finally(() => {
    clearTimeout(timer);
    thread.close();
  });
  const tried = remedies.map(({ text, options }) => ({
    text,
    options: options.map(({ text: own, after, changes }) => ({ text: own, ...after, changes })),
  }));
  return { why: { ...explanation, remedies: tried }, improved };
}

function cut<Item>(
  items: readonly Item[],
  most: number,
  lines: (item: Item) => string[],
  indent: string,
): string[] {
  const more = items.length - most;
  return [
    ...items.slice(0, most).flatMap(lines),
    ...(more > 0 ? [`${indent}…and ${more} more, which --json lists`] : []),
  ];
}

function conflictLines({ text, facts }: Conflict): string[] {
  return [`  ${text}`, ...cut(facts, FACTS_SHOWN, (fact) => [`    - ${fact}`], '    ')];
}

export function whyLines(why: Why | undefined): string[] {
  if (!why) return [];
  const remedies = why.remedies.map(({ text, options: [{ broken, gaps, changes }] }) => {
    const left = `${broken > 0 ? `${broken} broken and ` : ''}${gaps === 0 ? 'no gaps' : quantity(gaps, 'gap')}`;
    return `  ${text} (leaves ${left}, with ${quantity(changes, 'change')})`;
  });
  return [
    'Why:',
    `  ${why.summary}`,
    ...cut(why.conflicts, CONFLICTS_SHOWN, conflictLines, '  '),
    '',
    ...(remedies.length > 0 ? ['Remedies, each tried alone:', ...remedies, ''] : []),
  ];
}
