import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ensureBuilt } from '../../src-main/hosts/launcher/build.js';
import { ROOT } from '../../src-main/hosts/launcher/project.js';

export const LAUNCHER = join(ROOT, 'src-main/hosts/launcher/shiftwright.js');

/** Runs the built command to its end, as a user's script would. */
export async function runCli(args: string[], options: Pick<SpawnOptions, 'cwd' | 'env'> = {}) {
  await ensureBuilt();
  const child = spawn(process.execPath, [LAUNCHER, ...args], options);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status: status as number | null, stdout, stderr, json: () => JSON.parse(stdout) };
}
