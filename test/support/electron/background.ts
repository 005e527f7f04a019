import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { requireReady, system } from './app.ts';

let lastBlocker = 0;

export const powerSaveBlocker = {
  start(type: string) {
    if (type !== 'prevent-app-suspension') throw new Error('The display must be left to sleep');
    system.sleepBlockers.add(++lastBlocker);
    return lastBlocker;
  },
  stop: (id: number) => system.sleepBlockers.delete(id),
};

/** Electron gives an empty image, and no error, for a file that is missing. */
export const nativeImage = {
  createFromPath(path: string) {
    return { isEmpty: () => !existsSync(path) };
  },
};

export class Tray extends EventEmitter {
  toolTip = '';
  menu: any[] = [];

  constructor(image: { isEmpty(): boolean }) {
    super();
    requireReady('Tray');
    if (image.isEmpty()) throw new Error('The tray icon would be invisible');
    system.trays.push(this);
  }

  setToolTip(text: string) {
    this.toolTip = text;
  }

  setContextMenu(menu: any[]) {
    if (!system.trays.includes(this)) throw new Error('Tray is destroyed');
    this.menu = menu;
  }

  destroy() {
    system.trays = system.trays.filter((tray) => tray !== this);
  }
}
