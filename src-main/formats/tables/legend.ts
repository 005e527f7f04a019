import type { CodeMeaning } from '../../../src-shared/files/choices.ts';
import { meaningOfWords } from '../values/code-words.ts';
import { tidy } from '../values/fold.ts';
import { findTimes, isClockTime } from '../values/times.ts';

export type Legend = Map<string, CodeMeaning>;

const EDGES = /^[\s=:,;|()–—-]+|[\s=:,;|()–—.-]+$/g;

function meaningOf(description: string): CodeMeaning | undefined {
  const times = findTimes(description);
  if (!times) return meaningOfWords(description.replace(EDGES, ''));
  const name =
    times.before.replace(EDGES, '') || (/^\W*\d/.test(times.after) ? '' : times.after.replace(EDGES, ''));
  return times.certain
    ? { kind: 'times', ...(name && { name }), start: times.start, end: times.end }
    : undefined;
}

/** `E = Early 07:00-15:00, L: Late (14-22)` */
function entriesOfText(text: string): [string, CodeMeaning][] {
  const body = text.slice(0, 2_000).replace(/^\s*(key|legend|(shift )?codes|shifts)\s*:/i, '');
  const heads = [...body.matchAll(/(?<=^|[\s,;|(])(\p{L}[\p{L}\d/]{0,4}|\d(?= ?=))(?: ?[=:]| [-–] )/gu)];
  return heads.flatMap((head, at): [string, CodeMeaning][] => {
    const meaning = meaningOf(tidy(body.slice(head.index + head[0].length, heads[at + 1]?.index)));
    return meaning ? [[head[1], meaning]] : [];
  });
}

/** `E | Early | 07:00 | 15:00` */
function entriesOfCells(cells: readonly string[]): [string, CodeMeaning][] {
  const [code, ...rest] = cells.filter((cell) => cell !== '=');
  if (!code || rest.length > 5) return [];
  const at = rest.findIndex((cell, index) => isClockTime(cell) && isClockTime(rest[index + 1] ?? ''));
  const times = at < 0 ? undefined : meaningOf(`${rest[at]}-${rest[at + 1]}`);
  if (times?.kind === 'times') return [[code, { ...times, ...(at > 0 && { name: rest[0] }) }]];
  const meaning = meaningOf(rest.join(' ')) ?? (rest.length > 0 ? meaningOfWords(rest[0]) : undefined);
  return meaning ? [[code, meaning]] : [];
}

/** The codes that a row explains, if it is part of a legend. */
export function legendEntries(row: readonly string[]): [string, CodeMeaning][] {
  // Equal neighbours are one merged cell, unless they are the times of a shift of 24 hours.
  const cells = row
    .map(tidy)
    .filter((cell, index) => cell && (row[index] !== row[index - 1] || isClockTime(cell)));
  const written = cells.flatMap(entriesOfText);
  return written.length > 0
    ? written
    : entriesOfCells(/^(key|legend):?$/i.test(cells[0] ?? '') ? cells.slice(1) : cells);
}
