import { Argument, InvalidArgumentError, Option, type Command } from 'commander';

/** Timers hold no more than about 24 days. */
const MAX_SECONDS = 1_000_000;

export const DEFAULT_SECONDS = 10;

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export function positiveNumber(max: number): (text: string) => number {
  return (text) => {
    const value = /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
    if (value > 0 && value <= max) return value;
    throw new InvalidArgumentError(`It must be a number above 0 and up to ${max}, such as 10 or 0.5.`);
  };
}

function isoDate(text: string): string {
  // Not the calendar module's check, which would load its library at every start.
  if (new Date(text).toJSON()?.slice(0, 10) === text) return text;
  throw new InvalidArgumentError('It must be a real date, written as 2027-01-04.');
}

function path(text: string): string {
  if (text) return text;
  throw new InvalidArgumentError('It must not be empty.');
}

export function examples(...calls: string[]): string {
  return ['\nExamples:', ...calls.map((call) => `  shiftwright ${call}`)].join('\n');
}

export const problemArgument = (): Argument => new Argument('<problem...>', 'the problem file or files');

export const jsonOption = (): Option => new Option('--json', 'print the result as JSON');

export const seedOption = (): Option =>
  new Option('--seed <n>', 'the seed of random choices').argParser(wholeNumber(0, 2 ** 32 - 1)).default(1);

export const dataOption = (): Option =>
  new Option('--data <dir>', "the data folder (default: the desktop app's)").argParser(path);

/** An INRC-II solution has a file a week, so the option may be repeated. */
export function rosterOption(flag: string, description: string): Option {
  const collect = (text: string, earlier: string[] = []): string[] => [...earlier, path(text)];
  return new Option(`${flag} <roster>`, description).argParser(collect);
}

export interface OutputOptions {
  json?: boolean;
  out?: string;
}

export function addOutputOptions(command: Command): Command {
  return command
    .option('--out <file>', 'also write the roster, as .json, .csv, .xlsx, .ics or .pdf', path)
    .addOption(jsonOption());
}

export interface SearchOptions extends OutputOptions {
  time?: number;
  steps?: number;
  seed: number;
  frozenBefore?: string;
}

export function addSearchOptions(command: Command): Command {
  const time = `a limit on the whole command (default: ${DEFAULT_SECONDS}, or none with --steps)`;
  command
    .option('--time <seconds>', time, positiveNumber(MAX_SECONDS))
    .option('--steps <n>', 'a limit on search steps, for a result that repeats', wholeNumber(1, 1e15))
    .addOption(seedOption())
    .option('--frozen-before <date>', 'leave the days before this date as they are', isoDate);
  return addOutputOptions(command);
}
