import { isMainThread } from 'node:worker_threads';

// Makes a child process look like a utility process from the inside: a port with events, and no `send`.
if (isMainThread) {
  const send = process.send!.bind(process);
  const parentPort = {
    postMessage: (message: unknown) => void send(message),
    on: (_name: 'message', listener: (event: object) => void) =>
      process.on('message', (data) => listener({ data, ports: [] })),
  };
  Object.assign(process, { parentPort, send: undefined });
  process.on('disconnect', () => process.exit());
}
