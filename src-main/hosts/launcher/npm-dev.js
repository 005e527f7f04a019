// `npm run dev`: the desktop app with live reload. electron-vite never downloads Electron by itself.
import { obtainElectron } from './electron-binary.js';
import { ensureInstalled } from './install.js';
import { runScript } from './project.js';
import { runTool } from './runtime.js';

await runScript(async () => {
  ensureInstalled();
  if (!obtainElectron()) throw new Error('Electron could not be downloaded. Try: npm start -- --browser');
  return runTool('electron-vite/bin/electron-vite.js', ['dev', ...process.argv.slice(2)]);
});
