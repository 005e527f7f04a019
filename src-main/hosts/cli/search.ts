import { addDays } from '../../../src-shared/domain/calendar.ts';
import { InputError } from '../../../src-shared/domain/input-error.ts';
import type { Problem } from '../../../src-shared/domain/problem.ts';
import { countChanges } from '../../../src-shared/domain/roster.ts';
import type { Draft, MendRequest, SolveRequest } from '../../../src-shared/domain/solving.ts';
import type { JobOptions } from '../../jobs/job.ts';
import type { JobThread } from '../../jobs/thread.ts';
import { awaitSearch } from './await-search.ts';
import type { RepairOptions } from './commands/repair.ts';
import type { SolveOptions } from './commands/solve.ts';
import { searchSeconds } from './deadline.ts';
import { loadProblem, loadRoster, requireUsableOut } from './files.ts';
import { interruption } from './interrupt.ts';
import type { SearchOptions } from './options.ts';
import { deliver, resultOf } from './result.ts';
import { changeLines, findingLines, rosterLines, scoreWords, summaryLine } from './roster-text.ts';
import { showProgress, tell } from './terminal.ts';

/** A long list of small costs would push the roster off the screen. */
const SOFT_FINDINGS_SHOWN = 15;

type Common = Pick<SolveRequest & MendRequest, 'problem' | 'seed' | 'seconds' | 'steps' | 'frozenBefore'>;

async function search(
  problem: Problem,
  options: SearchOptions,
  start: (common: Common, job: JobOptions<Draft>) => Promise<Draft>,
): Promise<Draft> {
  const { seed, steps, frozenBefore } = options;
  const end = addDays(problem.start, problem.days);
  if (frozenBefore && frozenBefore > end) {
    throw new InputError(
      `--frozen-before: ${frozenBefore} is after the period, which ends on ${addDays(end, -1)}`,
    );
  }
  const seconds = searchSeconds(options, problem);
  const interrupted = interruption();
  const draft = await awaitSearch((job) => start({ problem, seed, seconds, steps, frozenBefore }, job), {
    seconds,
    interrupted,
    onDraft: (best) => showProgress(`${best.seconds.toFixed(1)} s: ${scoreWords(best)} so far`),
  }).finally(() => showProgress(''));
  if (interrupted.aborted) tell('Stopped early. This is the best roster so far.');
  return draft;
}

export async function solve(thread: JobThread, paths: string[], options: SolveOptions): Promise<void> {
  const { method, weekly } = options;
  if (options.frozenBefore && !options.from) {
    throw new InputError('--frozen-before needs --from, the roster whose earlier days are kept');
  }
  await requireUsableOut(options, paths);
  const problem = await loadProblem(paths, options);
  const from = options.from && (await loadRoster(options.from, problem, { ...options, anyPeriod: true }));
  const draft = await search(problem, options, (common, job) =>
    thread.run('solve', { ...common, method, weekly, from }, job),
  );
  thread.close();
  const result = resultOf(problem, draft);
  await deliver(problem, result, options, () => [
    ...rosterLines(problem, result.assignments),
    ...findingLines(result, SOFT_FINDINGS_SHOWN),
    summaryLine(result),
  ]);
}

export async function repair(thread: JobThread, paths: string[], given: RepairOptions): Promise<void> {
  const options = { since: given.roster, ...given };
  await requireUsableOut(options, paths);
  const problem = await loadProblem(paths, options);
  const roster = await loadRoster(options.roster, problem, options);
  const draft = await search(problem, options, (common, job) =>
    thread.run('mend', { ...common, roster }, job),
  );
  thread.close();
  const result = resultOf(problem, { ...draft, changes: countChanges(roster, draft.assignments) });
  await deliver(problem, result, options, () => [
    ...rosterLines(problem, result.assignments),
    ...findingLines(result, SOFT_FINDINGS_SHOWN),
    ...changeLines(problem, roster, result.assignments),
    summaryLine(result),
  ]);
}
