/** `npm run bench [-- name… --flag…]` runs the benchmarks here one after another, each in a process of its own. */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const SUFFIX = '.bench.ts';
const words = process.argv.slice(2);
const flags = words.filter((word) => word.startsWith('--'));
const asked = words.filter((word) => !word.startsWith('--'));
const names = readdirSync(import.meta.dirname).flatMap((file) =>
  file.endsWith(SUFFIX) ? file.slice(0, -SUFFIX.length) : [],
);

const unknown = asked.filter((name) => !names.includes(name));
if (unknown.length > 0) {
  console.error(`There is no benchmark called ${unknown.join(' or ')}. There are: ${names.join(', ')}.`);
  process.exit(2);
}
// The optimiser's takes hours in full, so it goes last.
for (const name of asked.length > 0
  ? asked
  : names.sort((first, second) => Number(first === 'quality') - Number(second === 'quality'))) {
  console.log(`\n== ${name} ==`);
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, name + SUFFIX), ...flags], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
