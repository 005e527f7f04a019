import { cellAt, type Cell, type DatedPlace } from './cells.ts';
import type { Sheet } from './sheet.ts';
import { sameItems } from './steady.ts';

/** A cell with what it was made from. */
export interface KeptCell {
  cell: Cell;
  sources: unknown[];
}

function addFindings(sources: unknown[], sheet: Sheet, place: DatedPlace): void {
  for (const finding of sheet.findingsAt(place))
    sources.push(finding.text, sheet.review.overridden.has(finding));
}

/** All that `cellAt` reads, which is far quicker to gather than the cell is to make. */
function sourcesOf(sheet: Sheet, place: DatedPlace): unknown[] {
  const { date, shift } = place;
  const sources: unknown[] = [sheet.period, date, sheet.changed.at(place).length];
  addFindings(sources, sheet, place);
  for (const assignment of sheet.worked.at(shift ? { date, shift } : place)) {
    sources.push(assignment.employee, assignment.shift, assignment.task, sheet.pins.has(assignment));
    if (!place.employee) addFindings(sources, sheet, assignment);
  }
  return sources;
}

/** A cell that looks the same keeps its object, so that an edit draws again only the cells that it changed. */
export function keptCell(sheet: Sheet, place: DatedPlace, before?: KeptCell): KeptCell {
  const sources = sourcesOf(sheet, place);
  if (before && sameItems(sources, before.sources)) return before;
  const cell = cellAt(sheet, place);
  return {
    sources,
    cell: before && JSON.stringify(cell) === JSON.stringify(before.cell) ? before.cell : cell,
  };
}
