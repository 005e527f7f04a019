import { EventEmitter } from 'node:events';
import { vi } from 'vitest';
import { app, goesAhead, requireReady, system } from './app.ts';

const handlers = new Map<string, (event: unknown, ...args: unknown[]) => unknown>();

export const ipcMain = {
  handle(channel: string, handler: any) {
    if (handlers.has(channel)) throw new Error(`Attempted to register a second handler for '${channel}'`);
    handlers.set(channel, handler);
  },
};

/** Everything is copied, and an error arrives as text. */
export async function invoke(senderFrame: unknown, channel: string, args: unknown[]) {
  const copies = structuredClone(args);
  try {
    const handler = handlers.get(channel);
    if (!handler) throw new Error(`No handler registered for '${channel}'`);
    return structuredClone(await handler({ senderFrame }, ...copies));
  } catch (error) {
    // eslint-disable-next-line preserve-caught-error -- Electron loses it too.
    throw new Error(`Error invoking remote method '${channel}': ${error}`);
  }
}

class WebContents extends EventEmitter {
  mainFrame = { url: 'about:blank' };
  /** What the page's `ipcRenderer` hears. */
  toPage = new EventEmitter();
  destroyed = false;
  openWindow = () => ({ action: 'allow' });
  print = vi.fn((_options: unknown, done: (printed: boolean, reason: string) => void) => done(true, ''));

  setWindowOpenHandler(handler: any) {
    this.openWindow = handler;
  }

  send(channel: string, ...args: unknown[]) {
    if (this.destroyed) throw new TypeError('Object has been destroyed');
    this.toPage.emit(channel, { sender: 'the whole of ipcRenderer' }, ...structuredClone(args));
  }

  allows(event: string, url: string) {
    return goesAhead(this, event, { url });
  }
}

export class BrowserWindow extends EventEmitter {
  webContents = new WebContents();
  options: any;
  visible: boolean;
  minimized = false;

  constructor(options: any) {
    super();
    requireReady('BrowserWindow');
    this.options = options;
    this.visible = options.show ?? true;
    system.windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }

  async loadURL(url: string) {
    if (!url.startsWith('http')) {
      const response = await system.protocols.get(new URL(url).protocol.slice(0, -1))?.(new Request(url));
      if (!response?.ok) throw new Error(`ERR_FAILED loading '${url}'`);
    }
    this.webContents.mainFrame = { url };
    this.emit('ready-to-show');
  }

  /** Unlike Electron's, says whether it closed. */
  close() {
    if (!goesAhead(this, 'close')) return false;
    this.webContents.destroyed = true;
    system.windows.splice(system.windows.indexOf(this), 1);
    if (system.windows.length === 0 && !app.emit('window-all-closed')) app.quit();
    return true;
  }

  show = () => void (this.visible = true);
  hide = () => void (this.visible = false);
  focus = vi.fn();
  restore = () => void (this.minimized = false);
  isMinimized = () => this.minimized;
  isDestroyed = () => this.webContents.destroyed;
}
