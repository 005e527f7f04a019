import { ipcMain, type WebContents } from 'electron';
import type { Api } from '../../../src-shared/contract/contract.ts';
import { CHANNELS, type Outcome } from '../../../src-shared/host/bridge.ts';
import { answerRequest } from '../answer-request.ts';
import { FileDialogs } from './file-dialogs.ts';
import type { MainWindow } from './main-window.ts';
import { isOwnUrl } from './page-address.ts';

function print(contents: WebContents): Promise<void> {
  return new Promise((resolve, reject) => {
    contents.print({ landscape: true, printBackground: true }, (printed, reason) =>
      printed || /cancel/i.test(reason) ? resolve() : reject(new Error(`Printing failed: ${reason}`)),
    );
  });
}

/** The main process's end of the bridge. */
export function connectPage(window: MainWindow, core: Api): void {
  const { webContents } = window.browserWindow;
  const dialogs = new FileDialogs(window.browserWindow);

  function handle(channel: string, answer: (argument: unknown) => Promise<unknown>): void {
    ipcMain.handle(channel, async ({ senderFrame }, argument): Promise<Outcome<unknown>> => {
      // Checked before any await, after which the frame may have gone or moved on.
      if (!senderFrame || senderFrame !== webContents.mainFrame || !isOwnUrl(senderFrame.url)) {
        return { ok: false, message: 'Shiftwright answers only its own page.' };
      }
      try {
        return { ok: true, value: await answer(argument) };
      } catch (error) {
        return { ok: false, message: (error as Error).message };
      }
    });
  }

  handle(CHANNELS.request, (json) => answerRequest(core, json));
  handle(CHANNELS.saveFile, (file) => dialogs.save(file));
  handle(CHANNELS.openFiles, (options) => dialogs.open(options));
  handle(CHANNELS.print, () => print(webContents));
  core.subscribe((event) => window.send(CHANNELS.event, JSON.stringify(event)));
}
