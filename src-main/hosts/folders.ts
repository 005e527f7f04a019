import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file is in src-main/hosts, or its code is in out/main: two folders down either way. */
const ROOT = resolve(fileURLToPath(import.meta.url), '../../..');

export const RESOURCES_DIR = join(ROOT, 'resources');
export const RENDERER_DIR = join(ROOT, 'out/renderer');
export const PRELOAD_FILE = join(ROOT, 'out/preload/index.cjs');

/**
 * Where every host keeps the user's data, unless told otherwise. On Windows that is the local profile, as
 * the roaming one is often on a network share, where SQLite is not safe.
 */
export function defaultDataDir(
  platform: NodeJS.Platform = process.platform,
  env: NodeJS.ProcessEnv = process.env,
  home: string = homedir(),
): string {
  if (env.SHIFTWRIGHT_DATA) return resolve(env.SHIFTWRIGHT_DATA);
  if (platform === 'win32') return join(env.LOCALAPPDATA || join(home, 'AppData/Local'), 'Shiftwright/data');
  if (platform === 'darwin') return join(home, 'Library/Application Support/Shiftwright/data');
  const { XDG_DATA_HOME: chosen = '' } = env;
  return join(isAbsolute(chosen) ? chosen : join(home, '.local/share'), 'shiftwright');
}
