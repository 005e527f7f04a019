import { parentPort } from 'node:worker_threads';
import type { JobContext } from './job.ts';
import { failureOf, type Answer, type ThreadOrder } from './messages.ts';
import type { JobEntry } from './table.ts';

/** The inside of a `JobThread`. */
export function serveThread(jobs: Record<string, JobEntry>): void {
  const port = parentPort;
  if (!port) throw new Error('This file runs only as a worker thread.');
  const answer = (message: Answer): void => port.postMessage(message);

  port.on('message', async ({ name, input, cancelFlag }: ThreadOrder) => {
    const context: JobContext<unknown> = {
      cancelFlag,
      cancelled: () => Atomics.load(cancelFlag, 0) !== 0,
      report: (value) => answer({ type: 'progress', value }),
    };
    try {
      const { run } = await jobs[name].load();
      answer({ type: 'result', value: await run(input as never, context as never) });
    } catch (error) {
      answer(failureOf(error));
    }
  });

  // A module that fails to load says so when its job is asked for.
  for (const job of Object.values(jobs)) if (job.warm) job.load().catch(() => undefined);
}
