import { fork } from 'node:child_process';
import type { Answer, Order } from './messages.ts';

interface ChildListener {
  onAnswer(answer: Answer): void;
  /** Called when the process has gone, or could not start. */
  onExit(): void;
}

export interface Child {
  send(order: Order): void;
  kill(): void;
}

/** How a host starts a process. The desktop app has its own, for utility processes. */
export type Spawn = (entry: string, listener: ChildListener) => Child;

export const spawnChildProcess: Spawn = (entry, { onAnswer, onExit }) => {
  // Standard output is kept for results, and the parent's own Node flags are not the job's.
  const child = fork(entry, { serialization: 'advanced', execArgv: [], stdio: ['ignore', 2, 2, 'ipc'] });
  child.on('message', onAnswer).on('exit', onExit).on('error', onExit);
  return {
    // A message to a dead process needs no report of its own: the exit follows.
    send: (order) => void child.send(order, () => undefined),
    kill: () => void child.kill('SIGKILL'),
  };
};
