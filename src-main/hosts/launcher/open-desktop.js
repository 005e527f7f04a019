/**
 * @typedef {object} System
 * @property {string[]} args
 * @property {string} platform
 * @property {NodeJS.ProcessEnv} env
 * @property {boolean} isRoot
 * @property {() => string | undefined} obtainElectron
 * @property {(binary: string) => Promise<{ status: number, seconds: number }>} run
 */

/** A failure this early is one of starting, such as a missing library or a sandbox that is not allowed. */
const START_SECONDS = 10;

/** Hang-up, Ctrl-C and a request to end. */
const ENDED_BY_USER = [129, 130, 143];

/**
 * @param {System} system
 * @returns {string | undefined} Why Electron is not worth downloading.
 */
function obstacle({ args, platform, env, isRoot }) {
  const flag = args.find((arg) => /^--(browser|port)(=|$)/.test(arg));
  if (flag) return `${flag} was given`;
  if (platform === 'win32' || platform === 'darwin') return undefined;
  if (!env.DISPLAY && !env.WAYLAND_DISPLAY) return 'There is no display';
  return isRoot ? 'Electron does not run as root with its sandbox on' : undefined;
}

/**
 * Runs the desktop app to its end, or says why it cannot.
 * @param {System} system
 * @returns {Promise<{ status: number } | { reason: string }>}
 */
export async function openDesktop(system) {
  const reason = obstacle(system);
  if (reason) return { reason };
  const binary = system.obtainElectron();
  if (!binary) return { reason: 'Electron could not be downloaded' };
  const { status, seconds } = await system.run(binary).catch(() => ({ status: 127, seconds: 0 }));
  const failed = status !== 0 && !ENDED_BY_USER.includes(status) && seconds < START_SECONDS;
  return failed ? { reason: `Electron could not start (exit status ${status})` } : { status };
}
