import { PROCESS_ENTRY } from './entry-points.ts';
import { JobError, type JobOptions } from './job.ts';
import { JobProcess } from './process.ts';
import { spawnChildProcess, type Spawn } from './spawn.ts';
import {
  JOBS,
  type JobEntry,
  type JobInput,
  type JobName,
  type JobProgress,
  type JobResult,
} from './table.ts';

export interface JobRunner {
  /** Rejects with an `InputError` for bad input, and otherwise with a `JobError`. Jobs may run side by side. */
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    options?: JobOptions<JobProgress<Name>>,
  ): Promise<JobResult<Name>>;
  /** Kills whatever still runs, and resolves when every process has gone. */
  close(): Promise<void>;
}

export interface JobRunnerOptions {
  /** Keeps a loaded process waiting, so that a click never pays for a start. */
  keepSpare?: boolean;
  spawn?: Spawn;
  /** How long a cancelled job has to answer. */
  graceMs?: number;
  /** Another table of jobs, and the entry of a process that serves it. */
  jobs?: { table: Record<string, JobEntry>; entry: string };
}

/** A new spare starts this long after the last was taken: short jobs need none, and first drafts come first. */
const SPARE_DELAY_MS = 750;

export function createJobRunner({
  keepSpare = false,
  spawn = spawnChildProcess,
  graceMs = 3000,
  jobs = { table: JOBS, entry: PROCESS_ENTRY },
}: JobRunnerOptions = {}): JobRunner {
  const living = new Set<JobProcess>();
  let spare: JobProcess | undefined;
  let spareTimer: NodeJS.Timeout | undefined;
  let closed = false;

  function start(): JobProcess {
    const started = new JobProcess(spawn, jobs.entry);
    living.add(started);
    void started.exited.then(() => living.delete(started));
    return started;
  }

  function ensureSpare(): void {
    if (keepSpare && !spare?.reusable) spare = start();
  }

  function takeSpare(): JobProcess {
    const taken = spare?.reusable ? spare : start();
    spare = undefined;
    clearTimeout(spareTimer);
    spareTimer = setTimeout(ensureSpare, SPARE_DELAY_MS);
    return taken;
  }

  /** A process that has worked is the better spare, as its code is already optimised. */
  function release(used: JobProcess): void {
    if (!used.reusable) return used.kill();
    spare?.kill();
    spare = used;
  }

  ensureSpare();
  return {
    async run(name, input, options = {}) {
      if (closed) throw new JobError('stopped', 'Shiftwright is closing.');
      const { lowPriority = false } = jobs.table[name];
      const used = lowPriority ? start() : takeSpare();
      const result = used.run({ type: 'run', name, input, lowPriority }, options, graceMs);
      return result.finally(() => release(used)) as Promise<JobResult<typeof name>>;
    },
    async close() {
      closed = true;
      clearTimeout(spareTimer);
      for (const each of living) each.kill();
      await Promise.all([...living].map(({ exited }) => exited));
    },
  };
}
