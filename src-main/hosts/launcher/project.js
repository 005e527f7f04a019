// The files of this folder run before anything is installed or built: plain JavaScript for Node 20,
// which imports nothing but Node itself.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const BUILT_CLI = join(ROOT, 'out/main/cli.js');

/** @param {string} line */
export function say(line) {
  process.stderr.write(`${line}\n`);
}

/**
 * Runs a script's work, and ends with its status or with its error's message.
 * @param {() => Promise<number | undefined>} work
 * @returns {Promise<void>}
 */
export async function runScript(work) {
  try {
    process.exitCode = (await work()) ?? process.exitCode;
  } catch (error) {
    say(/** @type {Error} */ (error).message);
    process.exitCode = 3;
  }
}
