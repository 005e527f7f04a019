import { appendFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../store/faults.ts';
import type { Clock } from './context.ts';

export type Log = (line: string) => void;

const MOST_BYTES = 1_000_000;

/** An error's kind, code and stack frames. Its message is left out, as that may name staff. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return `a thrown ${typeof error}`;
  const { stack = '', message } = error;
  const end = stack.indexOf(message);
  const frames =
    end < 0
      ? []
      : stack
          .slice(end + message.length)
          .split('\n')
          .filter((line) => /^ {4}at /.test(line));
  const code = codeOf(error) || codeOf(error.cause);
  return [`${error.name} ${code}`.trim(), ...frames].join('\n');
}

/** Appends to a file in the data folder, and keeps one older file. */
export function fileLog(dataDir: string, clock: Clock): Log {
  const file = join(dataDir, 'shiftwright.log');
  return (line) => {
    try {
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MOST_BYTES)
        renameSync(file, `${file}.old`);
      appendFileSync(file, `${new Date(clock.now()).toISOString()} ${line}\n`);
    } catch {
      // A full or read-only disk is what is being logged, and the user is told of it anyway.
    }
  };
}
