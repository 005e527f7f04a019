import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { app } from 'electron';
import { APP_ID } from './identity.ts';

const AT_LOGIN = '--at-login';

export function wasOpenedAtLogin(): boolean {
  return process.platform === 'darwin'
    ? app.getLoginItemSettings().wasOpenedAtLogin
    : process.argv.includes(AT_LOGIN);
}

/** A desktop entry escapes an argument for its quotes, and then the whole line as a string. */
function execArgument(text: string): string {
  const quoted = `"${text.replace(/["`$\\]/g, '\\$&').replaceAll('%', '%%')}"`;
  return quoted.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
}

/** Electron's login items do nothing on Linux, where the desktop reads a folder of entries. */
function setAutostart(wanted: boolean, args: string[]): void {
  const { XDG_CONFIG_HOME: config = '', APPIMAGE: program = process.execPath } = process.env;
  const file = join(
    isAbsolute(config) ? config : join(homedir(), '.config'),
    'autostart',
    `${APP_ID}.desktop`,
  );
  if (!wanted) return rmSync(file, { force: true });
  mkdirSync(dirname(file), { recursive: true });
  const command = [program, ...args].map(execArgument).join(' ');
  writeFileSync(file, `[Desktop Entry]\nType=Application\nName=Shiftwright\nExec=${command}\n`);
}

/** Only an installed app has a path that will still be there at the next login. */
export function setStartAtLogin(wanted: boolean, dataDir: string, platform: string = process.platform): void {
  if (!app.isPackaged) return;
  if (platform === 'linux') setAutostart(wanted, [AT_LOGIN, `--data=${dataDir}`]);
  else app.setLoginItemSettings({ openAtLogin: wanted, args: [AT_LOGIN, `"--data=${dataDir}"`] });
}
