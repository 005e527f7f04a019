import { readFileSync } from 'node:fs';
import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { invoke, type BrowserWindow } from './window.ts';

function refuseProxies(value: unknown) {
  if (types.isProxy(value)) throw new Error('An object could not be cloned.');
  if (value && typeof value === 'object' && !ArrayBuffer.isView(value))
    Object.values(value).forEach(refuseProxies);
}

/** Runs a window's preload file as a sandbox would, and gives the globals that it offers the page. */
export function openPage(window: BrowserWindow, sender: () => unknown = () => window.webContents.mainFrame) {
  const { toPage } = window.webContents;
  const globals: Record<string, any> = {};
  const electron = {
    ipcRenderer: {
      invoke: (channel: string, ...args: unknown[]) => invoke(sender(), channel, args),
      on: toPage.on.bind(toPage),
      removeListener: toPage.removeListener.bind(toPage),
    },
    contextBridge: {
      exposeInMainWorld(name: string, api: Record<string, (...args: unknown[]) => unknown>) {
        const bridged = Object.entries(api).map(([key, call]) => [
          key,
          (...args: unknown[]) => (refuseProxies(args), call(...args)),
        ]);
        globals[name] = Object.fromEntries(bridged);
      },
    },
  };
  function require(name: string) {
    if (name !== 'electron') throw new Error(`module not found: ${name}`);
    return electron;
  }
  runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), { require, exports: {} });
  return globals;
}
