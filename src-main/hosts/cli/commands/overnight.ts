import { Option, type Command } from 'commander';
import { dataOption, examples, jsonOption, positiveNumber } from '../options.ts';
import type { OvernightOptions } from '../overnight.ts';

export function addOvernight(program: Command): void {
  program
    .command('overnight')
    .description("run tonight's learning now")
    .addOption(dataOption())
    .addOption(
      new Option(
        '--minutes <m>',
        'a limit on the whole command (default: the length of the learning hours)',
      ).argParser(positiveNumber(1440)),
    )
    .option('--all', 'learn for the units that have not changed too')
    .addOption(jsonOption())
    .addHelpText('after', examples('overnight', 'overnight --data ./rosters --minutes 0.5 --json'))
    .action(async (options: OvernightOptions) => (await import('../overnight.ts')).overnight(options));
}
