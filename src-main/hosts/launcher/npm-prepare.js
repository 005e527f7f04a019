// Builds before `npm pack`, and when npm installs from a git address.
import { ensureBuilt } from './build.js';
import { runScript } from './project.js';
import { packageFolder, requireNode } from './runtime.js';

await runScript(async () => {
  // An install that leaves out the development packages has nothing to build with.
  if (packageFolder('electron-vite')) await ensureBuilt(requireNode());
  return 0;
});
