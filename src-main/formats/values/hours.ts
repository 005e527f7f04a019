import { caseKey } from './fold.ts';

export type Contract = { hours: number } | { share: number };

const UNIT = /\s*(hours?|hrs?|h|std|stunden|heures|horas|uur)?\.?\s*((\/|per|a|p\/?)\s*(week|wk|w|woche))?$/;

/** Reads `37,5`, `37:30`, `37h30`, `37.5 hrs`, `80%` or `0.8 FTE`. In a column of shares, `80` is one too. */
export function readContract(cell: string, isShare: boolean): Contract | undefined {
  const text = caseKey(cell.replace('½', '.5').normalize('NFKC'));
  if (/^(full[ -]?time|ft)$/.test(text)) return { share: 1 };
  const duration = /^(\d{1,3}) ?[:h] ?([0-5]\d)(:00| ?m(in)?)?( ?h)?$/.exec(text);
  const [, digits, mark] = /^(\d*[.,]?\d+(?:e[+-]?\d+)?) ?(%|fte|wte)?$/.exec(text.replace(UNIT, '')) ?? [];
  const value = duration ? Number(duration[1]) + Number(duration[2]) / 60 : Number(digits?.replace(',', '.'));
  if (!(value <= 168)) return undefined;
  // Nobody is employed for an hour a week, so a bare number up to 1 is a share.
  const isFraction = value > 0 && value <= 1 && text === digits;
  if (duration || !(mark || isShare || isFraction)) return { hours: Math.round(value * 100) / 100 };
  const share = mark === '%' || value > 2 ? value / 100 : value;
  return share <= 1.5 ? { share } : undefined;
}
