import type { JobOptions } from './job.ts';
import { errorOf, type Answer } from './messages.ts';

/** The caller's end of one job: turns the answers of a process or a thread into a promise. */
export class PendingJob {
  private readonly outcome = Promise.withResolvers<unknown>();
  private readonly options: JobOptions<unknown>;
  private settled = false;
  readonly result: Promise<unknown>;

  /** `cancel` is called when the signal aborts, or at once if it already has. */
  constructor(options: JobOptions<unknown>, cancel: () => void) {
    const { signal } = options;
    this.options = options;
    this.result = this.outcome.promise.finally(() => signal?.removeEventListener('abort', cancel));
    if (signal?.aborted) queueMicrotask(cancel);
    else signal?.addEventListener('abort', cancel, { once: true });
  }

  get done(): boolean {
    return this.settled;
  }

  receive(answer: Answer): void {
    if (this.settled) return;
    if (answer.type === 'progress') return this.options.onProgress?.(answer.value);
    if (answer.type === 'failure') return this.fail(errorOf(answer));
    this.settled = true;
    this.outcome.resolve(answer.value);
  }

  fail(error: unknown): void {
    this.settled = true;
    this.outcome.reject(error);
  }
}
