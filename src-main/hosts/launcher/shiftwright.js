#!/usr/bin/env node
// The installed `shiftwright` command.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { BUILT_CLI, runScript } from './project.js';
import { isNodeCurrent, runCommandLine } from './runtime.js';

await runScript(async () => {
  if (!existsSync(BUILT_CLI)) throw new Error('Shiftwright is not built yet. Run: npm ci && npm run build');
  if (!isNodeCurrent()) return runCommandLine(BUILT_CLI, process.argv.slice(2));
  await import(pathToFileURL(BUILT_CLI).href);
  return undefined;
});
