import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { findElectron } from '../../../src-main/hosts/launcher/electron-binary.js';
import { openDesktop } from '../../../src-main/hosts/launcher/open-desktop.js';
import { testFolder } from '../../support/folder.ts';

function system(changes: object = {}) {
  return {
    args: [],
    platform: 'linux',
    env: { DISPLAY: ':0' },
    isRoot: false,
    obtainElectron: vi.fn(() => '/electron'),
    run: vi.fn(async () => ({ status: 0, seconds: 60 })),
    ...changes,
  };
}

describe('npm start', () => {
  it.each([
    {},
    { env: { WAYLAND_DISPLAY: 'wayland-0' } },
    { platform: 'win32', env: {} },
    { platform: 'darwin', env: {} },
  ])('opens the desktop app with %j', async (changes) => {
    const parts = system(changes);
    expect(await openDesktop(parts)).toEqual({ status: 0 });
    expect(parts.run).toHaveBeenCalledExactlyOnceWith('/electron');
  });

  it.each([
    [{ env: {} }, 'There is no display'],
    [{ args: ['--browser'] }, '--browser was given'],
    [{ args: ['--port', '8080'] }, '--port was given'],
    [{ isRoot: true }, 'Electron does not run as root with its sandbox on'],
  ])('serves without a download with %j', async (changes, reason) => {
    const parts = system(changes);
    expect(await openDesktop(parts)).toEqual({ reason });
    expect(parts.obtainElectron).not.toHaveBeenCalled();
  });

  it('serves if Electron cannot be had or cannot start, but not after a late crash or Ctrl-C', async () => {
    const ending = (status: number, seconds: number) =>
      openDesktop(system({ run: async () => ({ status, seconds }) }));
    expect(await openDesktop(system({ obtainElectron: () => undefined }))).toEqual({
      reason: 'Electron could not be downloaded',
    });
    expect(await openDesktop(system({ run: () => Promise.reject(new Error('EACCES')) }))).toHaveProperty(
      'reason',
    );
    expect(await ending(133, 1)).toEqual({ reason: 'Electron could not start (exit status 133)' });
    expect(await ending(133, 600)).toEqual({ status: 133 });
    expect(await ending(130, 1)).toEqual({ status: 130 });
  });

  it("finds Electron's binary only if it is whole and of the package's version", () => {
    const folder = testFolder();
    const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
    mkdirSync(join(folder, 'dist'));
    write('package.json', '{"version":"45.8.2"}');
    expect(findElectron(folder)).toBeUndefined();
    write('path.txt', 'electron');
    write('dist/version', 'v45.8.2');
    expect(findElectron(folder)).toBeUndefined();
    write('dist/electron', '');
    expect(findElectron(folder)).toBe(join(folder, 'dist/electron'));
    write('dist/version', '44.0.0');
    expect(findElectron(folder)).toBeUndefined();
  });
});
