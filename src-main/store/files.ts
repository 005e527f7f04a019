import { closeSync, fsyncSync, openSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives a finished file its real name, so that after a power cut the name holds all of it or what it held before. */
export function moveIntoPlace(partial: string, file: string): void {
  flush(partial, 'r+');
  renameSync(partial, file);
  // Windows cannot open a folder, and its renames need no flush.
  if (process.platform !== 'win32') flush(dirname(file), 'r');
}

/** An instant as part of a file name, in which Windows allows no colon. */
export function fileStamp(instant: number): string {
  return new Date(instant).toISOString().replaceAll(':', '-');
}
