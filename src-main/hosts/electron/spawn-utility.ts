import { utilityProcess } from 'electron';
import type { Spawn } from '../../jobs/spawn.ts';

export const spawnUtilityProcess: Spawn = (entry, { onAnswer, onExit }) => {
  const child = utilityProcess.fork(entry, [], { serviceName: 'Shiftwright job' });
  let [killed, exited] = [false, false];
  child.on('message', onAnswer);
  // Before the process has spawned, `kill` does nothing.
  child.on('spawn', () => killed && child.kill());
  // A fatal error of V8. The exit follows, and is handled there.
  child.on('error', (type) => console.error(`A job process failed: ${type}`));
  child.on('exit', () => {
    exited = true;
    // Posting to any process from within this listener has crashed Electron.
    setImmediate(onExit);
  });
  return {
    send(order) {
      if (!exited) child.postMessage(order);
    },
    kill() {
      killed = true;
      child.kill();
    },
  };
};
