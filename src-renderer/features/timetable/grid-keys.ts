import { useCellActions } from './cell-actions.ts';
import { HEADER, useTimetable } from './store.ts';

const PAGE_ROWS = 12;

/** The grid's keys. `edit` opens the cursor's editor, with what was typed to open it. */
export function useGridKeys(
  edit: (typed: string) => unknown,
  moved: () => unknown,
): (event: KeyboardEvent) => unknown {
  const [timetable, actions] = [useTimetable(), useCellActions()];

  function destination({
    key,
    ctrlKey,
    metaKey,
  }: KeyboardEvent): Partial<typeof timetable.cursor> | undefined {
    const { row, column } = timetable.cursor;
    const far = ctrlKey || metaKey;
    return {
      ArrowUp: { row: Math.max(0, row - 1) },
      ArrowDown: { row: row + 1 },
      ArrowLeft: { column: Math.max(HEADER, column - 1) },
      ArrowRight: { column: column + 1 },
      PageUp: { row: Math.max(0, row - PAGE_ROWS) },
      PageDown: { row: row + PAGE_ROWS },
      Home: { row: far ? 0 : row, column: 0 },
      End: { row: far ? Infinity : row, column: Infinity },
    }[key];
  }

  function actionOf(event: KeyboardEvent): (() => unknown) | undefined {
    const { key, ctrlKey, metaKey, altKey } = event;
    const to = destination(event);
    if (to) return () => ((timetable.cursor = { ...timetable.cursor, ...to }), moved());
    if (['Enter', ' ', 'F2', 'ContextMenu'].includes(key)) return () => edit('');
    const place = timetable.placeAt(timetable.cursor);
    if (!place) return undefined;
    if (key === 'Delete' || key === 'Backspace') return () => actions.clear(place);
    if (key === '*') return () => actions.togglePin(place);
    if (ctrlKey || metaKey) return { c: () => actions.copy(place), v: () => actions.paste(place) }[key];
    return !altKey && /^[\p{L}\p{N}]$/u.test(key) ? () => edit(key) : undefined;
  }

  return (event) => {
    const action = actionOf(event);
    if (action) event.preventDefault();
    return action?.();
  };
}
