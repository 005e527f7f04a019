import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import { InputError } from '../../../src-shared/domain/input-error.ts';
import { LIMITS } from '../../../src-shared/domain/limits.ts';
import { quote } from '../../../src-shared/domain/parse-shape.ts';

const CAUSES: Record<string, string> = {
  PropertyNameExpected: 'a field name in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'nothing more is expected',
  UnexpectedEndOfString: 'the closing quote is missing',
};

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\[\s*[[\]{]|\/[/*])/.test(text);
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/** The end of the string that opens at `start`. */
function closingQuote(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
  return end;
}

/** Refuses deep nesting, and a field given twice, of which a parser would keep the last in silence. */
function requirePlainStructure(text: string): void {
  const open: (Set<string> | undefined)[] = [];
  let [start, end] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') [start, end] = [at, (at = closingQuote(text, at))];
    else if (char === '}' || char === ']') open.pop();
    else if (char === '/' && text[at + 1] === '/') at = (text.indexOf('\n', at) + 1 || text.length) - 1;
    else if (char === '/' && text[at + 1] === '*') at = text.indexOf('*/', at) + 1 || text.length;
    else if (char === '{' || char === '[') {
      if (open.push(char === '{' ? new Set() : undefined) <= LIMITS.nesting) continue;
      throw new InputError(`${placeOf(text, at)}: nested deeper than the limit of ${LIMITS.nesting}`);
    } else if (char === ':' && end > start) {
      const field = text.slice(start + 1, end);
      if (open.at(-1)?.has(field))
        throw new InputError(`${placeOf(text, start)}: the field ${quote(field)} is given twice`);
      open.at(-1)?.add(field);
      start = end;
    }
  }
}

/** The slow path: forgives the comments and trailing commas of a file edited by hand, and places other faults. */
function parseLeniently(text: string): unknown {
  const jsonc = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
  const errors: Jsonc.ParseError[] = [];
  const tree = jsonc.parseTree(text, errors, { allowTrailingComma: true });
  if (tree && errors.length === 0) return JSON.parse(JSON.stringify(jsonc.getNodeValue(tree)));
  const { error, offset, length } = errors[0];
  const code = jsonc.printParseErrorCode(error);
  const isCutOff = offset + length >= text.trimEnd().length && !/[}\]]$/.test(text.slice(offset).trimEnd());
  const cause =
    isCutOff && code !== 'EndOfFileExpected'
      ? 'the file is cut off'
      : (CAUSES[code] ?? `${quote(text.slice(offset, offset + length))} is not understood`);
  throw new InputError(`${placeOf(text, offset)}: not valid JSON: ${cause}`);
}

export function parseJson(text: string): unknown {
  requirePlainStructure(text);
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(text);
  }
}
