import { caseKey, tidy } from './fold.ts';

const TICK =
  /^(x|y|yes|true|1|1[.,]0|[✓✔☑✅√●•■×ü+*]\ufe0f?|ja|j|oui|si|sí|tak|ano|да|wahr|vrai|ok|trained|qualified|competent)$/;
const CROSS = /^(n|no|false|0|0[.,]0|[✗✘☐❌□]|nein|non|nee|nie|ne|нет|falsch|faux)$/;

/** Empty, or one of the ways of writing that there is nothing to say. */
export function isNothing(cell: string): boolean {
  return /^([-–—_.?]*|none|n\/a|na|nil|null|tbc|tbd)$/.test(caseKey(cell));
}

/** Undefined for a cell that is neither a yes nor a no. */
export function tickOf(cell: string): boolean | undefined {
  const text = caseKey(cell);
  if (TICK.test(text)) return true;
  return CROSS.test(text) || isNothing(text) ? false : undefined;
}

/** The items of `Nurse, Charge; IV / ALS`. Brackets, `A/E` and whatever `isWhole` knows are not cut. */
export function itemsOf(cell: string, isWhole: (text: string) => boolean): string[] {
  const cut = (text: string, separator: RegExp): string[] =>
    isWhole(tidy(text)) ? [text] : text.split(separator);
  if (isNothing(cell)) return [];
  return cut(cell.slice(0, 5_000), /[,;|\n•、，；](?![^()]*\))/)
    .flatMap((part) => cut(part, /(?:\s[/+]\s|(?<=[\p{L}\d]{2})[/+](?=\p{L}{2}))(?![^()]*\))/u))
    .map(tidy)
    .filter((item) => !isNothing(item));
}
