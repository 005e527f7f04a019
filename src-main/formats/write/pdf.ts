import pdfmake from 'pdfmake';
import type {
  Content,
  CustomTableLayout,
  TableCell,
  TDocumentDefinitions,
  TFontDictionary,
} from 'pdfmake/interfaces.js';
import { listWords } from '../../../src-shared/domain/words.ts';
import type { Paper } from '../../../src-shared/files/export-formats.ts';
import { legendLine, pageTables, type PageTable } from '../../../src-shared/files/pages.ts';
import { WALL_FILLS, wallOf, type Wall, type WallCell } from '../../../src-shared/files/wall.ts';
import type { Handout, WriteOptions } from './handout.ts';
import { systemFonts, Typesetter } from './pdf-fonts.ts';

/** In points. */
const PAGE_WIDTHS: Record<Paper, number> = { A4: 841.89, Letter: 792 };
const [MARGIN, PADDING, RULE, LABEL_WIDTH, HOURS_WIDTH] = [28, 3, 0.5, 118, 32];
/** A row with more lines than this may not fit one page, and has to be allowed to break. */
const TALL_ROW = 12;

const LAYOUT: CustomTableLayout = {
  hLineWidth: (line) => (line === 0 ? 0 : RULE),
  vLineWidth: () => RULE,
  hLineColor: () => WALL_FILLS.rule,
  vLineColor: () => WALL_FILLS.rule,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => 1.5,
  paddingBottom: () => 1.5,
};

function tableContent(
  { title, subtitle, header, rows, byPerson }: PageTable,
  paper: Paper,
  type: Typesetter,
  wall: Wall,
): Content {
  const cellOf = ({ lines, fill }: WallCell, column: number): TableCell & object => ({
    text: lines.flatMap((line, at) => [...(at > 0 ? ['\n'] : []), type.set(line)].flat()),
    fillColor: fill,
    alignment: column === 0 ? 'left' : 'center',
  });
  const days = header.length - (byPerson ? 2 : 1);
  const room =
    PAGE_WIDTHS[paper] -
    2 * MARGIN -
    header.length * (2 * PADDING + RULE) -
    LABEL_WIDTH -
    (byPerson ? HOURS_WIDTH : 0);
  const widths = [
    LABEL_WIDTH,
    ...Array<number>(days).fill(Math.min(130, room / days)),
    ...(byPerson ? [HOURS_WIDTH] : []),
  ];
  // Title and legend are a row of the table, so that they are repeated with the dates.
  const heading = [
    { text: type.set(title.replace(/\s+/g, ' ')), bold: true, fontSize: 13 },
    { text: `   ${subtitle}`, fontSize: 10 },
  ];
  const banner: TableCell = {
    stack: [{ text: heading }, ...(byPerson ? [legendContent(wall, type)] : [])],
    colSpan: header.length,
    border: [false, false, false, false],
    margin: [-PADDING, 0, 0, 4],
  };
  const body = [
    [banner, ...header.slice(1).map(() => '')],
    header.map((cell, column) => ({ ...cellOf(cell, column), bold: true })),
    ...rows.map((row) => row.map(cellOf)),
  ];
  const dontBreakRows = rows.every((row) => row.every(({ lines }) => lines.length <= TALL_ROW));
  return { table: { headerRows: 2, dontBreakRows, widths, body: body as TableCell[][] }, layout: LAYOUT };
}

function legendContent({ legend }: Wall, type: Typesetter): Content {
  const entries = legend.flatMap((entry) =>
    [
      { text: '■\u00a0', color: entry.colour },
      type.set(legendLine(entry).replace(/\s+/g, '\u00a0')),
      '     ',
    ].flat(),
  );
  return { text: entries, margin: [0, 3, 0, 0], fontSize: 7, lineHeight: 1.15 };
}

function warnOf(
  texts: ReadonlySet<string>,
  warning: (examples: string) => string,
  { warn }: WriteOptions,
): void {
  const examples = [...texts].slice(0, 5);
  if (texts.size > 0)
    warn?.(warning(listWords(texts.size > 5 ? [...examples, `${texts.size - 5} more`] : examples)));
}

export async function writePdf(
  { problem, roster }: Handout,
  options: WriteOptions,
  fallbackFonts: readonly string[] = systemFonts(),
): Promise<Uint8Array> {
  const { paper = 'A4', person } = options;
  const wall = wallOf(problem, roster, person);
  const type = new Typesetter(fallbackFonts);
  const document: TDocumentDefinitions = {
    info: { title: `${wall.title}, ${wall.period}`, creator: 'Shiftwright', producer: 'Shiftwright' },
    pageSize: paper === 'A4' ? 'A4' : 'LETTER',
    pageOrientation: 'landscape',
    pageMargins: [MARGIN, MARGIN - 4, MARGIN, MARGIN],
    defaultStyle: { font: 'Main', fontSize: 8 },
    footer: (page, pages) => ({
      text: `Page ${page} of ${pages}`,
      alignment: 'right',
      color: '#475569',
      margin: [MARGIN, 6],
    }),
    content: pageTables(wall).map((table, index) => ({
      stack: [tableContent(table, paper, type, wall)],
      pageBreak: index > 0 ? 'before' : undefined,
    })),
  };
  const remedy = 'Print the roster from the app, or write it as xlsx';
  warnOf(
    type.incomplete,
    (names) =>
      `No font on this computer has all the letters of ${names}, so the PDF shows □ for them. ${remedy}`,
    options,
  );
  warnOf(
    type.rightToLeft,
    (names) => `The PDF may show the words of ${names} in the wrong order. ${remedy}`,
    options,
  );

  const paths = Object.values(type.fonts).flatMap(({ normal, bold }) => [normal, bold].flat());
  pdfmake.setFonts(type.fonts as TFontDictionary);
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => paths.includes(path));
  return pdfmake.createPdf(document).getBuffer();
}
