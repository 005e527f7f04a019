import { stat } from 'node:fs/promises';
import { InputError } from '../../../src-shared/domain/input-error.ts';
import type { Problem } from '../../../src-shared/domain/problem.ts';
import type { Assignment } from '../../../src-shared/domain/roster.ts';
import type { InputFile } from '../../formats/input-file.ts';
import { readProblem } from '../../formats/read-problem.ts';
import { readRoster, type RosterOptions } from '../../formats/read-roster.ts';
import { rosterFormatOf, writeRoster } from '../../formats/write-roster.ts';
import { readUserFile, requireWritable, writeWholeFile } from '../user-files.ts';
import type { RosterResult } from './result.ts';
import { warn } from './terminal.ts';

/** In turn, so that the first bad file is the one that is named. */
async function readFiles(paths: readonly string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const path of paths) files.push(await readUserFile(path));
  return files;
}

export async function loadProblem(paths: readonly string[]): Promise<Problem> {
  return readProblem(await readFiles(paths), { warn });
}

export async function loadRoster(
  paths: readonly string[],
  problem: Problem,
  options: RosterOptions = {},
): Promise<Assignment[]> {
  return readRoster(await readFiles(paths), problem, { ...options, warn });
}

async function identity(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Call before the work. */
export async function requireUsableOut(
  out: string | undefined,
  problemPaths: readonly string[],
): Promise<void> {
  if (out === undefined) return;
  rosterFormatOf(out);
  await requireWritable(out);
  const [target, ...problems] = await Promise.all([out, ...problemPaths].map(identity));
  if (target && problems.includes(target)) {
    throw new InputError(`${out}: this is the problem itself. Give --out another name`);
  }
}

export async function saveRoster(out: string, problem: Problem, result: RosterResult): Promise<void> {
  const handout = { problem, roster: result.assignments, result };
  await writeWholeFile(out, await writeRoster(rosterFormatOf(out), handout, { warn }));
}
