import type { Assignment } from '../../../src-shared/domain/roster.ts';
import { useCellActions } from './cell-actions.ts';
import { cellAt } from './cells.ts';
import { useTimetable } from './store.ts';

type Handlers = Record<'click' | 'contextmenu', (event: MouseEvent) => unknown> &
  Record<'dragstart' | 'dragover' | 'dragend' | 'drop', (event: DragEvent) => unknown>;

function closest({ target }: Event, attribute: string): HTMLElement | null {
  return target instanceof Element ? target.closest(`[data-${attribute}]`) : null;
}

function cursorOf(event: Event): { row: number; column: number } | undefined {
  const [row, cell] = [closest(event, 'index'), closest(event, 'column')];
  return row && cell ? { row: Number(row.dataset.index), column: Number(cell.dataset.column) } : undefined;
}

/** Clicks and drags, heard once by the grid rather than by each of its cells. */
export function useGridPointer(edit: () => unknown): Handlers {
  const [timetable, actions] = [useTimetable(), useCellActions()];
  let dragged: Assignment | undefined;
  let target: Element | null = null;

  function chipOf(event: Event): Assignment | undefined {
    const [cursor, chip] = [cursorOf(event), closest(event, 'chip')];
    const place = cursor && timetable.placeAt(cursor);
    if (!place || !chip) return undefined;
    return cellAt(timetable.columns[cursor.column].sheet, place).chips[Number(chip.dataset.chip)]?.assignment;
  }

  function aimAt(cell: Element | null): void {
    target?.classList.remove('drop-target');
    (target = cell)?.classList.add('drop-target');
  }

  function click(event: MouseEvent): unknown {
    const cursor = cursorOf(event);
    if (!cursor) return undefined;
    event.preventDefault();
    timetable.cursor = cursor;
    return edit();
  }

  return {
    click,
    contextmenu: click,
    dragstart(event) {
      dragged = chipOf(event);
      if (event.dataTransfer) event.dataTransfer.effectAllowed = 'move';
    },
    dragover(event) {
      const cursor = cursorOf(event);
      const allowed = dragged && cursor && timetable.placeAt(cursor);
      aimAt(allowed ? closest(event, 'column') : null);
      if (allowed) event.preventDefault();
    },
    dragend() {
      dragged = undefined;
      aimAt(null);
    },
    drop(event) {
      const cursor = cursorOf(event);
      const place = cursor && timetable.placeAt(cursor);
      if (!dragged || !place) return undefined;
      event.preventDefault();
      aimAt(null);
      timetable.cursor = cursor;
      return actions.drop(dragged, place, chipOf(event));
    },
  };
}
