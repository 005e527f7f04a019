import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { say } from './project.js';
import { packageFolder, requireNode } from './runtime.js';

const DOWNLOAD_LIMIT_MS = 5 * 60_000;

/**
 * Looks at the files alone, because importing Electron's package starts its download.
 * @param {string | undefined} folder
 * @returns {string | undefined}
 */
export function findElectron(folder = packageFolder('electron')) {
  if (!folder) return undefined;
  /** @param {string} name */
  const read = (name) => readFileSync(join(folder, name), 'utf8').trim();
  try {
    const binary = join(folder, 'dist', read('path.txt'));
    const isCurrent = read('dist/version').replace(/^v/, '') === JSON.parse(read('package.json')).version;
    return isCurrent && existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

/** @returns {string | undefined} Electron's binary, downloaded first if need be. */
export function obtainElectron() {
  const folder = packageFolder('electron');
  if (folder && !findElectron() && !process.env.SHIFTWRIGHT_NO_DOWNLOAD) {
    say('Downloading Electron, once…');
    // Its failure is a stack trace, where our callers have a sentence.
    spawnSync(requireNode(), [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS });
  }
  return findElectron();
}
