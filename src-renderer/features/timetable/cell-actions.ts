import { defineStore } from 'pinia';
import { nextTick } from 'vue';
import type { Assignment } from '../../../src-shared/domain/roster.ts';
import type { Edit } from '../../../src-shared/planning/edit-schema.ts';
import { useToasts } from '../../ui/toasts.ts';
import { useUnits } from '../units/store.ts';
import { useWeek } from '../week/store.ts';
import type { DatedPlace } from './cells.ts';
import { dropEdits } from './drop-edits.ts';
import type { Sheet } from './sheet.ts';
import { useTimetable } from './store.ts';

/** What keys, drags and the cell editor do to a cell. A cell of a neighbouring week opens that week first. */
export const useCellActions = defineStore('cell-actions', () => {
  const [store, timetable, toasts] = [useWeek(), useTimetable(), useToasts()];
  let copied: { shift: string; task: string }[] | undefined;

  function sheetOf({ date }: DatedPlace): Sheet {
    return timetable.sheets.find((sheet) => sheet.covers(date)) as Sheet;
  }

  async function enter(place: DatedPlace): Promise<void> {
    const { id } = sheetOf(place);
    if (id !== store.status.id)
      await useUnits()
        .openWeek(id)
        .then(() => nextTick());
  }

  async function editAt(place: DatedPlace, editsOf: (sheet: Sheet) => Edit | Edit[]): Promise<void> {
    await enter(place);
    await store.edit(editsOf(sheetOf(place)));
  }

  function clear(place: DatedPlace): Promise<void> {
    return editAt(place, ({ worked }) =>
      worked.at(place).map((assignment) => ({ kind: 'unassign', assignment })),
    );
  }

  function togglePin(place: DatedPlace): Promise<void> {
    return editAt(place, ({ worked, pins }) => {
      const assignments = [...worked.at(place)];
      const pinned = !assignments.every((one) => pins.has(one));
      return assignments.length > 0 ? { kind: 'pin', assignments, pinned } : [];
    });
  }

  function copy(place: DatedPlace): void {
    if (!place.employee) return;
    copied = sheetOf(place)
      .worked.at(place)
      .map(({ shift, task }) => ({ shift, task }));
    toasts.say(copied.length > 0 ? 'Copied the shift.' : 'Copied a day off.');
  }

  async function paste(place: DatedPlace): Promise<void> {
    const { employee, date } = place;
    const shifts = copied;
    if (employee && shifts) await editAt(place, () => ({ kind: 'setDay', employee, date, shifts }));
  }

  async function drop(dragged: Assignment, place: DatedPlace, onto?: Assignment): Promise<void> {
    if (sheetOf(dragged) !== sheetOf(place))
      return toasts.say('A shift can be dragged only within its own week.');
    await editAt(place, ({ worked }) => dropEdits(worked, dragged, place, onto));
  }

  return { enter, clear, togglePin, copy, paste, drop };
});
