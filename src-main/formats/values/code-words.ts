import type { CodeMeaning } from '../../../src-shared/files/choices.ts';
import { fold } from './fold.ts';

type Kind = Exclude<CodeMeaning['kind'], 'shift' | 'times'>;

/** Words that mean the same everywhere. */
const WORDS: readonly [Kind, RegExp][] = [
  ['sick', /^((off )?sick(ness)?( leave| day)?|ill|illness|krank|maladie)$/],
  [
    'leave',
    /^((on |annual |study |maternity |paternity |parental |unpaid |paid |special |compassionate )?leave|(annual |bank |public )?holidays?|vacation|annual|maternity|paternity|urlaub|conges?|vacaciones)$/,
  ],
  ['unavailable', /^(unavailable|not available|cannot work|cant work)$/],
  [
    'off',
    /^(((requests?|requested|prefers?|wants?) )?(a )?(day )?off( day| duty| request)?|rest( day)?|free|frei|repos|libre|avoid|(would )?rather not|prefers? not)$/,
  ],
];

/** Short codes that usually, but not always, mean this. */
const HABITS: readonly [Kind, RegExp][] = [
  ['leave', /^(al|a l|hol|hols|vac|pto|ml|mat|bh|ph|toil|study|training|course)$/],
  ['sick', /^(sl|s l|sk)$/],
  ['off', /^(o|do|d o|rd|r|x|0|rdo)$/],
];

function lookUp(table: typeof WORDS, text: string): CodeMeaning | undefined {
  const words = fold(text);
  const kind = table.find(([, pattern]) => pattern.test(words))?.[0];
  return kind && { kind };
}

export function meaningOfWords(text: string): CodeMeaning | undefined {
  return /^[-–—_.·]+$/.test(text) ? { kind: 'ignore' } : lookUp(WORDS, text);
}

export function usualMeaning(code: string): CodeMeaning | undefined {
  return lookUp(HABITS, code);
}
