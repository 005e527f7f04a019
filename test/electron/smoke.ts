// `npm run test:electron [-- APP]`: drives the app under real Electron, from this checkout or packaged.
// It connects as a debugger of the page, because the packaged app's fuses allow no other way in.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Page } from 'playwright-core';
import { ensureBuilt } from '../../src-main/hosts/launcher/build.js';
import { obtainElectron } from '../../src-main/hosts/launcher/electron-binary.js';
import { ROOT } from '../../src-main/hosts/launcher/project.js';
import { makeFolder, removeFolder } from '../support/temporary.ts';
import { walkThrough } from './walk-through.ts';

const LIMIT_MS = 180_000;

async function command() {
  const [packaged] = process.argv.slice(2);
  if (packaged) return [resolve(packaged)];
  const binary = obtainElectron();
  if (!binary) {
    console.error('Electron could not be downloaded, so nothing was tested.');
    process.exit(1);
  }
  await ensureBuilt();
  return [binary, ROOT];
}

const [program, ...args] = await command();
const dataDir = makeFolder();

async function withApp(work: (page: Page) => Promise<void>) {
  const app = spawn(program, [...args, `--data=${dataDir}`, '--remote-debugging-port=0'], {
    timeout: LIMIT_MS,
  });
  const exited = once(app, 'exit');
  try {
    const endpoint = await new Promise<string>((found, reject) => {
      createInterface(app.stderr).on('line', (line) => {
        const address = /DevTools listening on (ws:\S+)/.exec(line)?.[1];
        if (address) found(address);
        else console.error(line);
      });
      exited.then(() => reject(new Error('The app ended before its window opened.')), reject);
    });
    const browser = await chromium.connectOverCDP(endpoint);
    const [context] = browser.contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.waitForURL((url) => url.protocol === 'app:');
    assert.equal(await page.evaluate('typeof require + typeof process'), 'undefinedundefined');
    await work(page);
    // Electron quits on this command, and may not answer it.
    (await browser.newBrowserCDPSession()).send('Browser.close').catch(() => undefined);
    assert.deepEqual(await exited, [0, null]);
  } finally {
    app.kill('SIGKILL');
  }
}

await walkThrough(withApp);
removeFolder(dataDir);
console.log(
  'Under Electron: the window opened, a roster was generated and stopped, and it outlived a restart.',
);
