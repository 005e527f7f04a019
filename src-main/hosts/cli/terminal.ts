/** Control characters, line separators, and the marks that reverse the direction of what follows. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Users' text, as one line that cannot move the cursor, recolour or retitle a terminal. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}

function block(lines: readonly string[]): string {
  return lines.map((line) => `${harmless(line).trimEnd()}\n`).join('');
}

/** Results go to standard output. */
export function printLines(lines: readonly string[]): void {
  process.stdout.write(block(lines));
}

/** JSON leaves some unsafe characters as they are. Escaped, they read back the same. */
export function printJson(value: unknown): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  process.stdout.write(`${JSON.stringify(value).replace(UNSAFE, escape)}\n`);
}

/** Errors and notes go to standard error. */
export function tell(text: string): void {
  showProgress('');
  process.stderr.write(block(text.split('\n')));
}

export function warn(text: string): void {
  tell(`warning: ${text}`);
}

/** A log gets a line of progress this often at most. */
const LOG_INTERVAL_MS = 10_000;
let lastLogged = -Infinity;

/** On a terminal, one line that is rewritten in place. An empty text clears it. */
export function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (isTTY) {
    process.stderr.write(`\r\x1b[K${harmless(text).slice(0, (columns || 80) - 1)}`);
  } else if (text && performance.now() - lastLogged >= LOG_INTERVAL_MS) {
    lastLogged = performance.now();
    process.stderr.write(block([text]));
  }
}

/** Writes to a pipe finish later, and an exit before then would cut them off. */
export async function flushOutput(): Promise<void> {
  const streams = [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))));
}
