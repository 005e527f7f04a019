import { app, Menu, session } from 'electron';
import type { Api } from '../../../src-shared/contract/contract.ts';
import { CHANNELS } from '../../../src-shared/host/bridge.ts';
import { openApplication } from '../application.ts';
import { connectPage } from './ipc.ts';
import { lockSession } from './lockdown.ts';
import { MainWindow } from './main-window.ts';
import { menuTemplate } from './menu.ts';
import { servePage } from './page-address.ts';
import { closeBeforeQuitting } from './quitting.ts';
import { spawnUtilityProcess } from './spawn-utility.ts';

/** The running desktop app, as the parts that live outside its window need it. */
export interface Shell {
  core: Api;
  window: MainWindow;
}

/** Call once Electron is ready. */
export async function openShell(dataDir: string): Promise<Shell> {
  lockSession(session.defaultSession);
  servePage();
  const { core, close } = await openApplication(dataDir, { keepSpare: true, spawn: spawnUtilityProcess });

  const window = new MainWindow();
  connectPage(window, core);
  closeBeforeQuitting(window.browserWindow, close);
  app.on('second-instance', () => window.show());
  app.on('activate', () => window.show());

  const template = menuTemplate({
    isMac: process.platform === 'darwin',
    developerTools: !app.isPackaged,
    onCommand(command) {
      window.show();
      window.send(CHANNELS.command, command);
    },
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  window.load();
  return { core, window };
}
