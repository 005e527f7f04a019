import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../../src-main/hosts/launcher/project.js';

const FOLDER = resolve(process.env.SHIFTWRIGHT_BENCHMARK_DATA ?? join(ROOT, '../shared/data'));

/** A path among the public benchmark instances, which are not part of the project. */
export function dataPath(...parts: string[]) {
  return join(FOLDER, ...parts);
}

/** Says so if the instances are absent: `describe.skipIf(lacksData('INRC-II costs'))(…)`. */
export function lacksData(what: string) {
  if (existsSync(FOLDER)) return false;
  process.stderr.write(`Skipping ${what}: there are no benchmark instances in ${FOLDER}\n`);
  return true;
}
