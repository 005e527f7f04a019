import { constants, setPriority } from 'node:os';
import { failureOf, type Answer, type Order } from './messages.ts';
import type { JobName } from './table.ts';
import { JobThread } from './thread.ts';

interface Parent {
  send(answer: Answer): void;
  listen(listener: (order: Order) => void): void;
}

interface UtilityPort {
  postMessage(message: unknown): void;
  on(name: 'message', listener: (event: { data: Order }) => void): void;
}

/** A utility process has a port, and Electron ends it with the app. A child process watches its channel. */
function connectToParent(): Parent {
  const port = (process as { parentPort?: UtilityPort }).parentPort;
  if (port) {
    return {
      send: (answer) => port.postMessage(answer),
      listen: (listener) => port.on('message', ({ data }) => listener(data)),
    };
  }
  const leave = (): never => process.exit(0);
  if (!process.connected) leave();
  process.on('disconnect', leave);
  // Ctrl-C reaches the whole process group. The parent decides what it means for a job.
  process.on('SIGINT', () => undefined);
  return {
    send: (answer) => process.send?.(answer, (error: Error | null) => error && leave()),
    listen: (listener) => process.on('message', listener),
  };
}

function lowerPriority(): void {
  try {
    setPriority(constants.priority.PRIORITY_LOW);
  } catch {
    // Where the system refuses, the job runs at the usual priority.
  }
}

/** The inside of a `JobProcess`. The work goes to a thread, so that this one can always hear a cancel. */
export function serveProcess(threadEntry?: string): void {
  const parent = connectToParent();
  // In a utility process an unhandled rejection only warns, and the job would hang.
  process.on('unhandledRejection', () => process.exit(1));
  let thread = new JobThread(threadEntry);
  let cancel = new AbortController();

  parent.listen(async (order) => {
    if (order.type === 'cancel') return cancel.abort();
    cancel = new AbortController();
    if (order.lowPriority) {
      // On Linux only threads that start afterwards get the lower priority.
      lowerPriority();
      thread.close();
      thread = new JobThread(threadEntry);
    }
    try {
      const value = await thread.run(order.name as JobName, order.input as never, {
        signal: cancel.signal,
        onProgress: (progress) => parent.send({ type: 'progress', value: progress }),
      });
      parent.send({ type: 'result', value, memory: process.memoryUsage.rss() });
    } catch (error) {
      parent.send(failureOf(error));
    }
  });
}
