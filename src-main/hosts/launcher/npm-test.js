// `npm test`: installs what the tests need, builds, and runs them. Arguments go to Vitest.
import { existsSync, readFileSync } from 'node:fs';
import { ensureBuilt } from './build.js';
import { findBrowser } from './find-browser.js';
import { ensureInstalled } from './install.js';
import { obtainBrowser } from './obtain-browser.js';
import { runScript } from './project.js';
import { handOver, runTool } from './runtime.js';

const RELEASE = '/etc/os-release';

await runScript(async () => {
  const node = ensureInstalled();
  // Not Ubuntu, whose package of that name only points to a snap.
  const isDebian = existsSync(RELEASE) && /^ID=debian$/m.test(readFileSync(RELEASE, 'utf8'));
  await obtainBrowser({
    findBrowser,
    isDebianRoot: isDebian && process.getuid?.() === 0,
    aptGet: (args) =>
      handOver('apt-get', args, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }),
    playwright: (args) => runTool('playwright-core/cli.js', args),
  });
  await ensureBuilt(node);
  return runTool('vitest/vitest.mjs', ['run', ...process.argv.slice(2)]);
});
