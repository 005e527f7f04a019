import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, say } from './project.js';
import { findNode, isNodeCurrent, requireNode } from './runtime.js';

const MODULES = join(ROOT, 'node_modules');

/** Scripts stay off, or npm would compile SQLite although its binary is in the package. */
const INSTALL = ['install', '--no-save', '--ignore-scripts', '--include=dev', '--include=optional'];

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesOf(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

/** @returns {boolean} */
function isInstalled() {
  // A linked folder belongs to another checkout, and npm would replace the link.
  if (lstatSync(MODULES, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  const installed = packagesOf(join(MODULES, '.package-lock.json'));
  return Object.entries(packagesOf(join(ROOT, 'package-lock.json'))).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/**
 * @param {string} node
 * @param {string[]} args
 */
function npm(node, args) {
  const script = process.env.npm_execpath;
  if (!script) throw new Error('Run this through npm, as in `npm start`.');
  const quietly = ['--no-audit', '--no-fund', '--loglevel=error'];
  const { status } = spawnSync(node, [script, ...args, ...quietly], { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`\`npm ${args[0]}\` failed. Check the connection, and try again.`);
}

/** @returns {string} A current Node, once the packages of the lock file are in place. */
export function ensureInstalled() {
  if (isInstalled() && findNode()) return requireNode();
  say('Installing packages…');
  npm(process.execPath, INSTALL);
  // Its install script is what fetches the binary.
  if (!findNode()) npm(process.execPath, ['rebuild', 'node', '--ignore-scripts=false']);
  // Under an old Node, npm leaves out the optional binaries that ask for a newer one.
  if (!isNodeCurrent()) npm(requireNode(), INSTALL);
  return requireNode();
}
