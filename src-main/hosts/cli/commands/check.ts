import type { Command } from 'commander';
import { addOutputOptions, examples, problemArgument, rosterOption, type OutputOptions } from '../options.ts';

async function check(paths: string[], options: OutputOptions & { roster: string[] }): Promise<void> {
  const { loadProblem, loadRoster, requireUsableOut } = await import('../files.ts');
  const { deliver, resultOf } = await import('../result.ts');
  const { findingLines, rosterLines, summaryLine } = await import('../roster-text.ts');
  await requireUsableOut(options, paths);
  const problem = await loadProblem(paths, options);
  const assignments = await loadRoster(options.roster, problem, options);
  const result = resultOf(problem, { assignments, bound: null, seconds: 0 });
  await deliver(problem, result, options, () => [
    ...rosterLines(problem, assignments),
    ...findingLines(result),
    summaryLine(result),
  ]);
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('score a roster and list its findings')
    .addArgument(problemArgument())
    .addOption(rosterOption('--roster', 'the roster to check').makeOptionMandatory());
  addOutputOptions(command)
    .addHelpText(
      'after',
      examples('check ward.json --roster week.csv', 'check ward.json --roster week.json --out week.pdf'),
    )
    .action(check);
}
