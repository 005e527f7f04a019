// The files of this folder run before anything is installed or built: plain JavaScript for Node 20,
// which imports nothing but Node itself.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const BUILT_CLI = join(ROOT, 'out/main/cli.js');

/** An installed package has the build and no sources. */
export const IS_CHECKOUT = existsSync(join(ROOT, 'electron.vite.config.ts'));

/** @param {string} line */
export function say(line) {
  process.stderr.write(`${line}\n`);
}
