/** Text that is markup already. Any other text is escaped when it is put into a template. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | number | undefined | false | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === undefined || content === false) return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.reduce((text, part, at) => text + render(contents[at - 1]) + part));
}

/** The first cell of a row is its heading. Columns whose head begins with "Paper" are set in grey. */
export function table(head: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const look = (column: number): string => (head[column].startsWith('Paper') ? 'paper' : 'ours');
  const cell = (content: Content, column: number): Markup =>
    column === 0
      ? markup`<th scope="row">${content}</th>`
      : markup`<td class="${look(column)}">${content ?? '–'}</td>`;
  const heads = head.map((text, column) => markup`<th scope="col" class="${look(column)}">${text}</th>`);
  return markup`<div class="scroll"><table><thead><tr>${heads}</tr></thead><tbody>${rows.map((row) => markup`<tr>${row.map(cell)}</tr>`)}</tbody></table></div>`;
}

export function section(title: string, text: Content, ...body: Content[]): Markup {
  return markup`<section><h2>${title}</h2><p>${text}</p>${body}</section>`;
}

const STYLE = `
:root { color-scheme: light dark; --ink: #1c2330; --soft: #5d6675; --line: #d9dde4; --page: #fff; --mark: #2459c4; }
@media (prefers-color-scheme: dark) { :root { --ink: #e6e9ef; --soft: #9aa3b2; --line: #343b48; --page: #14181f; --mark: #7ba6ff; } }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--page); max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.6rem; overflow-wrap: anywhere; } h2 { font-size: 1.15rem; margin: 2.2rem 0 0.3rem; } p { margin: 0.3rem 0 0.8rem; max-width: 48rem; }
.scroll { overflow-x: auto; margin-bottom: 1rem; } table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.8rem; border-bottom: 1px solid var(--line); text-align: right; } td { white-space: nowrap; }
th:first-child { text-align: left; padding-left: 0; } tbody th { font-weight: 400; } thead th { vertical-align: bottom; }
.paper, footer { color: var(--soft); } footer { margin-top: 3rem; font-size: 0.85rem; }
.plots { display: flex; flex-wrap: wrap; gap: 0.5rem; } figure { margin: 0; width: 20rem; } figcaption { font-weight: 600; }
svg text { fill: var(--soft); font-size: 11px; } svg line { stroke: var(--line); } svg line.mark { stroke: var(--soft); stroke-dasharray: 4 3; }
svg polyline { fill: none; stroke: var(--mark); stroke-width: 2; } svg circle { fill: var(--mark); }`;

/** A page that needs no other file, and may load none. */
export function page(title: string, body: Content): string {
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${new Markup(STYLE)}</style></head>
<body><main><h1>${title}</h1>${body}</main></body></html>
`.text;
}
