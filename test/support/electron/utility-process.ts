import { fork, type ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { requireReady, system } from './app.ts';

const PARENT_PORT = pathToFileURL(`${import.meta.dirname}/parent-port.ts`).href;

/** A real process, behind Electron's rules. */
class UtilityProcess extends EventEmitter {
  pid: number | undefined;
  exited = false;
  private readonly child: ChildProcess;
  private killed = false;
  private static inExitListener = false;

  constructor(entry: string) {
    super();
    this.child = fork(entry, { serialization: 'advanced', execArgv: ['--import', PARENT_PORT] });
    this.child.on('message', (message) => this.emit('message', message));
    this.child.on('spawn', () =>
      setTimeout(() => {
        this.pid = this.child.pid;
        this.emit('spawn');
      }, 20),
    );
    this.child.on('exit', (code) => {
      [this.pid, this.exited] = [undefined, true];
      UtilityProcess.inExitListener = true;
      this.emit('exit', this.killed ? 0 : (code ?? 1));
      // Promises that the listener settles run before Electron has control again.
      process.nextTick(() => queueMicrotask(() => (UtilityProcess.inExitListener = false)));
    });
  }

  postMessage(message: object) {
    if (UtilityProcess.inExitListener) throw new Error('Posting from an exit listener crashes Electron');
    this.child.send(message, () => undefined);
  }

  kill() {
    if (this.pid === undefined) return false;
    this.killed = true;
    return this.child.kill('SIGTERM');
  }
}

export const utilityProcess = {
  fork(entry: string, _args: string[], { serviceName }: { serviceName?: string }) {
    requireReady('utilityProcess.fork');
    if (!isAbsolute(entry) || !serviceName) throw new Error('Give an absolute path and a service name');
    const child = new UtilityProcess(entry);
    system.jobs.push(child);
    return child;
  },
};
