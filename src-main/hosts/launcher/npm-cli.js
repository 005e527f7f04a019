// `npm run cli`: the command line, straight from the sources.
import { join } from 'node:path';
import { ensureBuilt } from './build.js';
import { ensureInstalled } from './install.js';
import { ROOT, runScript } from './project.js';
import { runCommandLine } from './runtime.js';

/** About what npm took before it started us. */
const NPM_START_MS = 250;

await runScript(async () => {
  const args = process.argv.slice(2);
  const node = ensureInstalled();
  if (args[0] === 'serve') await ensureBuilt(node);
  // Spares each run after the first the stripping of types.
  process.env.NODE_COMPILE_CACHE ??= join(ROOT, 'node_modules/.cache/node');
  // npm moves to the project's folder, but the user's paths are from where they stood.
  const options = { cwd: process.env.INIT_CWD, startedAt: Date.now() - NPM_START_MS };
  return runCommandLine(join(ROOT, 'src-main/hosts/cli/main.ts'), args, options);
});
