import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Draft } from '../../../src-shared/domain/solving.ts';
import type { JobOptions } from '../../jobs/job.ts';

/** How long a search has to answer, once told to stop, before its last draft is taken instead. */
const GRACE_MS = 100;

interface Limits {
  seconds: number | undefined;
  interrupted: AbortSignal;
  onDraft(draft: Draft): void;
}

/** Gives a search's result, or its last draft if it is slow to stop. With no draft at all, it waits for one. */
export async function awaitSearch(
  search: (options: JobOptions<Draft>) => Promise<Draft>,
  { seconds, interrupted, onDraft }: Limits,
): Promise<Draft> {
  const stop = new AbortController();
  const signal = AbortSignal.any([interrupted, stop.signal]);
  const timer = seconds === undefined ? undefined : setTimeout(() => stop.abort(), seconds * 1000);
  const drafted = Promise.withResolvers<undefined>();
  let latest: Draft;

  async function lastDraft(): Promise<Draft> {
    if (!signal.aborted) await once(signal, 'abort');
    await drafted.promise;
    await sleep(GRACE_MS);
    return latest;
  }

  function onProgress(draft: Draft): void {
    latest = draft;
    drafted.resolve(undefined);
    onDraft(draft);
  }

  return Promise.race([search({ signal, onProgress }), lastDraft()]).finally(() => clearTimeout(timer));
}
