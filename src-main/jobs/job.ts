/** What a running job gets beside its input. */
export interface JobContext<Progress = never> {
  /** Cheap enough to ask every millisecond. After a yes, return the best result so far. */
  cancelled(): boolean;
  /** Sends progress to whoever started the job. */
  report(progress: Progress): void;
  /** Hand this to further threads, and they are cancelled with the job even while it computes. */
  readonly cancelFlag: Int32Array;
}

export interface JobOptions<Progress> {
  /** Asks the job to stop. It still resolves, with its best result, unless it has to be killed. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** `failed`: the job threw. `crashed`: its process or thread died. `stopped`: we ended it before it answered. */
export type JobFault = 'failed' | 'crashed' | 'stopped';

/** A job gave no result. Bad input is not this: it crosses to the caller as an `InputError`. */
export class JobError extends Error {
  override readonly name = 'JobError';
  readonly fault: JobFault;

  constructor(fault: JobFault, message: string) {
    super(message);
    this.fault = fault;
  }
}
