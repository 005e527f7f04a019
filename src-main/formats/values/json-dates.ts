import type { IsoDate } from '../../../src-shared/domain/calendar.ts';
import type { ReadOptions } from '../input-file.ts';
import { settleDateOrder, type DateEvidence } from './date-order.ts';
import { dateIn, readDateText } from './date-text.ts';

const DATE_FIELDS = new Set(['start', 'date', 'dates', 'from', 'to', 'until', 'historyFrom', 'anchor']);

interface Found {
  holder: Record<string, unknown>;
  key: string;
  place: string;
}

function collect(value: unknown, field: string, path: string, found: Found[]): void {
  if (typeof value !== 'object' || value === null) return;
  const holder = value as Record<string, unknown>;
  const isList = Array.isArray(value);
  for (const key of Object.keys(holder)) {
    const item = holder[key];
    const name = isList ? field : key;
    const isLoose =
      typeof item === 'string' && DATE_FIELDS.has(name) && !/^(\d{4}-\d\d-\d\d|\d\d:\d\d)$/.test(item);
    if (!isLoose && typeof item !== 'object') continue;
    const place = isList ? `${path}[${key}]` : `${path}${path && '.'}${key}`;
    if (isLoose) found.push({ holder, key, place });
    else collect(item, name, place, found);
  }
}

/** Rewrites, in place, dates that were typed another way. What is no date stays, for the schema to refuse. */
export function withIsoDates(
  value: unknown,
  { dateOrder }: ReadOptions,
  faults?: DateEvidence['faults'],
): unknown {
  const found: Found[] = [];
  collect(value, '', '', found);
  const texts = found.map(({ holder, key }) => readDateText(holder[key] as string));
  const order = settleDateOrder(texts, { dateOrder, faults, placeOf: (index) => found[index].place });
  found.forEach(({ holder, key }, index) => {
    const date: IsoDate | undefined = texts[index] && dateIn(order, texts[index]);
    if (date) holder[key] = date;
  });
  return value;
}
