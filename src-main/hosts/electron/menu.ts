import type { MenuItemConstructorOptions as Item } from 'electron';
import { menuEntries, type MenuCommand } from '../../../src-shared/host/menu.ts';

interface MenuOptions {
  isMac: boolean;
  developerTools: boolean;
  onCommand(command: MenuCommand): void;
}

const LINE: Item = { type: 'separator' };

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

/** Undo and Redo are the app's own: Electron's roles of those names undo typing alone. */
export function menuTemplate({ isMac, developerTools, onCommand }: MenuOptions): Item[] {
  const own = (menu: Parameters<typeof menuEntries>[0]): Item[] =>
    menuEntries(menu).flatMap(([id, { label, keys, startsGroup }]) => [
      ...(startsGroup ? [LINE] : []),
      { id, label, accelerator: keys, click: () => onCommand(id) },
    ]);
  const zoom = roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen');
  const tools = developerTools ? [LINE, ...roles('reload', 'toggleDevTools')] : [];

  return [
    ...(isMac ? roles('appMenu') : []),
    { label: '&File', submenu: [...own('File'), LINE, ...roles(isMac ? 'close' : 'quit')] },
    { label: '&Edit', submenu: [...own('Edit'), LINE, ...roles('cut', 'copy', 'paste', 'selectAll')] },
    { label: '&Roster', submenu: own('Roster') },
    { label: '&View', submenu: [...own('View'), LINE, ...zoom, ...tools] },
    ...(isMac ? roles('windowMenu') : []),
    { label: '&Help', role: 'help', submenu: [...own('Help'), ...(isMac ? [] : roles('about'))] },
  ];
}
