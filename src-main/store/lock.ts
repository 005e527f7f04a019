import { rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { codeOf } from './faults.ts';

/** Long enough for an instance that is closing to finish. */
const WAIT_MS = 250;

function hold(file: string): () => void {
  const lock = new Sqlite(file, { timeout: WAIT_MS });
  try {
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    throw error;
  }
  return () => void lock.close();
}

/**
 * Takes a lock that the system releases however the process ends, so that none is ever left stale. It is an
 * open transaction on an empty database, as Node has no file locks of its own. Returns the release.
 */
export function takeLock(file: string): () => void {
  try {
    return hold(file);
  } catch (error) {
    if (codeOf(error) !== 'SQLITE_NOTADB') throw error;
    rmSync(file);
    return hold(file);
  }
}
