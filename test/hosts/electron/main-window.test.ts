import { expect, it } from 'vitest';
import { MainWindow } from '../../../src-main/hosts/electron/main-window.ts';
import { app, system } from '../../support/electron/index.ts';

it('hides rather than closes while it stays in the background, but not on quit', () => {
  system.becomeReady();
  const main = new MainWindow({ hidden: true });
  const [window] = system.windows;
  window.emit('ready-to-show');
  expect(window.visible).toBe(false);

  main.staysInBackground = true;
  main.show();
  window.close();
  expect([window.visible, window.isDestroyed()]).toEqual([false, false]);

  app.quit();
  expect([system.exitCode, window.isDestroyed()]).toEqual([0, true]);
  expect(() => main.send('channel', 'late event')).not.toThrow();
});
