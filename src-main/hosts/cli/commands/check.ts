import type { Command } from 'commander';
import { isGoal } from '../../../../src-shared/domain/score.ts';
import { JobThread } from '../../../jobs/thread.ts';
import { interruption } from '../interrupt.ts';
import {
  noWhyOption,
  positiveNumber,
  addOutputOptions,
  examples,
  problemArgument,
  rosterOption,
  type OutputOptions,
} from '../options.ts';

/** Time for the whole command. Only an explanation can use it up. */
const CHECK_SECONDS = 3;

interface CheckOptions extends OutputOptions {
  roster: string[];
  time?: number;
  why: boolean;
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  const { loadProblem, loadRoster, requireUsableOut } = await import('../files.ts');
  const { deliver, resultOf } = await import('../result.ts');
  const { findingLines, rosterLines, summaryLine } = await import('../roster-text.ts');
  const { askWhy, whyLines } = await import('../why.ts');
  await requireUsableOut(options, paths);
  const problem = await loadProblem(paths, options);
  const assignments = await loadRoster(options.roster, problem, options);
  const result = resultOf(problem, { assignments, bound: null, seconds: 0 });
  if (options.why && !isGoal(result)) {
    const { searchSeconds } = await import('../deadline.ts');
    const seconds = searchSeconds({ ...options, time: options.time ?? CHECK_SECONDS }, problem);
    const request = { problem, roster: assignments, seed: 1, seconds };
    result.why = (await askWhy(new JobThread(), request, interruption())).why;
  }
  await deliver(problem, result, options, () => [
    ...rosterLines(problem, assignments),
    ...findingLines(result),
    ...whyLines(result.why),
    summaryLine(result),
  ]);
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('score a roster and list its findings')
    .addArgument(problemArgument())
    .addOption(rosterOption('--roster', 'the roster to check').makeOptionMandatory())
    .option(
      '--time <seconds>',
      `a limit on explaining gaps and broken rules (default: ${CHECK_SECONDS})`,
      positiveNumber(3600),
    )
    .addOption(noWhyOption());
  addOutputOptions(command)
    .addHelpText(
      'after',
      examples('check ward.json --roster week.csv', 'check ward.json --roster week.json --out week.pdf'),
    )
    .action(check);
}
