import { indices } from '../../random.ts';
import { markup, type Markup } from './html.ts';

export interface Plot {
  title: string;
  xLabel: string;
  points: readonly (readonly [x: number, y: number])[];
  /** Levels to draw dashed, such as the paper's. */
  marks?: Readonly<Record<string, number>>;
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [320, 220, 48, 296, 14, 178];

/** Round values from 0 to at least `most`. */
function ticksTo(most: number): number[] {
  const rough = (most || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  return indices(Math.ceil((most || 1) / step - 1e-9) + 1).map((index) =>
    Number((index * step).toPrecision(6)),
  );
}

/** A line plot from nought, as inline SVG. */
export function plot({ title, xLabel, points, marks = {} }: Plot): Markup {
  const xTicks = ticksTo(Math.max(...points.map(([x]) => x)));
  const yTicks = ticksTo(Math.max(...points.map(([, y]) => y), ...Object.values(marks)));
  const across = (x: number): number => Math.round(LEFT + ((RIGHT - LEFT) * x) / Math.max(...xTicks));
  const up = (y: number): number => Math.round(BOTTOM - ((BOTTOM - TOP) * y) / Math.max(...yTicks));
  const label = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-GB');
  const level = (y: number, look: string): Markup =>
    markup`<line class="${look}" x1="${LEFT}" x2="${RIGHT}" y1="${up(y)}" y2="${up(y)}"/>`;
  const spoken = points.map(([x, y]) => `${label(y)} at ${label(x)}`).join('; ');
  const parts = [
    yTicks.map((y) => [
      level(y, 'grid'),
      markup`<text x="${LEFT - 6}" y="${up(y) + 4}" text-anchor="end">${label(y)}</text>`,
    ]),
    xTicks.map(
      (x) => markup`<text x="${across(x)}" y="${BOTTOM + 16}" text-anchor="middle">${label(x)}</text>`,
    ),
    markup`<text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 8}" text-anchor="middle">${xLabel}</text>`,
    Object.entries(marks).map(([name, y]) => [
      level(y, 'mark'),
      markup`<text x="${LEFT + 4}" y="${up(y) - 4}">${name}</text>`,
    ]),
    markup`<polyline points="${points.map(([x, y]) => `${across(x)},${up(y)}`).join(' ')}"/>`,
    points.map(
      ([x, y]) =>
        markup`<circle cx="${across(x)}" cy="${up(y)}" r="3"><title>${label(y)} at ${label(x)}</title></circle>`,
    ),
  ];
  return markup`<figure><figcaption>${title}</figcaption><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${xLabel}: ${spoken}">${parts}</svg></figure>`;
}
