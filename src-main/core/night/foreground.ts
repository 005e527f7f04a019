import type { JobRunner } from '../../jobs/runner.ts';
import { JOBS, type JobEntry } from '../../jobs/table.ts';

/** A job runner that knows when the user is waiting for a job. */
export class Foreground implements JobRunner {
  /** Called as such a job starts or ends. */
  onChange = (): void => undefined;
  private readonly jobs: JobRunner;
  private running = 0;

  constructor(jobs: JobRunner) {
    this.jobs = jobs;
  }

  get isBusy(): boolean {
    return this.running > 0;
  }

  readonly run: JobRunner['run'] = (name, input, options) => {
    const result = this.jobs.run(name, input, options);
    if ((JOBS[name] as JobEntry).lowPriority) return result;
    const ended = (): void => this.count(-1);
    this.count(1);
    result.then(ended, ended);
    return result;
  };

  close(): Promise<void> {
    return this.jobs.close();
  }

  private count(change: number): void {
    this.running += change;
    this.onChange();
  }
}
