import { defineStore } from 'pinia';
import { computed, nextTick, reactive, ref, shallowRef, watch } from 'vue';
import { weekdayOf } from '../../../src-shared/domain/calendar.ts';
import type { Problem } from '../../../src-shared/domain/problem.ts';
import type { Place } from '../../../src-shared/rules/rule-definition.ts';
import { useShell } from '../shell/store.ts';
import { useWeek } from '../week/store.ts';
import type { DatedPlace } from './cells.ts';
import { holds, peopleOf, peopleRows, personRows, shiftRows, type Filter, type View } from './rows.ts';
import { steady } from './steady.ts';
import { useDateWindow } from './date-window.ts';

/** The column of the row headers. */
export const HEADER = -1;
const HEADER_WIDTH = 220;
/** Narrower than this, a cell has room only for a code or a sign. */
const ROOMY_WIDTH = 76;
/** Narrower than this, two numbers do not fit side by side. */
const CRAMPED_WIDTH = 42;

/** What the timetable shows, and where its cursor is. */
export const useTimetable = defineStore('timetable', () => {
  const store = useWeek();
  const dates = useDateWindow();
  const view = ref<View>('people');
  const filter = reactive<Filter>({ search: '' });
  const chosenPerson = ref('');
  const panelOpen = ref(true);
  const gridWidth = ref(window.innerWidth);
  const columnWidth = computed(() =>
    view.value === 'people' ? (gridWidth.value - HEADER_WIDTH) / dates.columns.value.length : Infinity,
  );
  const wantedCursor = shallowRef({ row: 0, column: 0 });
  /** The places of the finding or change that was last followed. */
  const spotlight = shallowRef<readonly Place[]>([]);
  /** Asks the grid to take the focus and scroll to the cursor. */
  const summoned = ref(false);

  // These keep their identity across roster edits, so that rows are not made again for each.
  const problems = computed<Problem[]>((before = []) =>
    steady(
      dates.sheets.value.map(({ period }) => period.problem),
      before,
    ),
  );
  const people = computed(() => peopleOf(problems.value));
  const person = computed(
    () => people.value.find(({ id }) => id === chosenPerson.value) ?? people.value.at(0),
  );
  const rowsOfPeople = computed(() => peopleRows(people.value, filter));
  /** Rows of shifts hold many people, so those whom a search or a group picks are marked among them. */
  const sought = computed(() =>
    view.value === 'shifts' && (filter.search || filter.group)
      ? new Set(rowsOfPeople.value.map(({ key }) => key))
      : undefined,
  );
  const rows = computed(() => {
    if (!store.isOpen) return [];
    if (view.value === 'people') return rowsOfPeople.value;
    if (view.value === 'shifts') return shiftRows(store.problem, dates.sheets.value, filter);
    return person.value ? personRows(store.problem, dates.sheets.value, person.value) : [];
  });
  const cursor = computed({
    get: () => ({
      row: Math.max(0, Math.min(wantedCursor.value.row, rows.value.length - 1)),
      column: Math.max(HEADER, Math.min(wantedCursor.value.column, dates.columns.value.length - 1)),
    }),
    set: (next) => (wantedCursor.value = next),
  });

  /** Classes that set weekends and the starts of weeks apart. */
  const shades = computed<string[]>((before = []) => {
    const now = dates.columns.value.map(({ date, day }) =>
      [['Sat', 'Sun'].includes(weekdayOf(date)) ? 'weekend' : '', day % 7 === 0 ? 'week-start' : ''].join(
        ' ',
      ),
    );
    return steady(now, before);
  });

  /** Undefined in the column of the row headers. */
  function placeAt({ row, column }: { row: number; column: number }): DatedPlace | undefined {
    const date = dates.columns.value[column]?.date;
    return date && rows.value[row] ? { ...rows.value[row].place, date } : undefined;
  }

  function clearFilter(): void {
    Object.assign(filter, { search: '', group: undefined, task: undefined });
  }

  /** Leads to the first of some places, changing the view, the filter and the dates as needed. */
  async function reveal(places: readonly Place[]): Promise<void> {
    const place = places.find(({ date }) => !date || dates.sheets.value[0].covers(date)) ?? places[0];
    useShell().screen = 'timetable';
    if (!rows.value.some((row) => holds(row, place))) {
      view.value = place.employee ? 'people' : 'shifts';
      if (!rows.value.some((row) => holds(row, place))) clearFilter();
    }
    if (place.date) dates.bringIn(place.date);
    await nextTick();
    spotlight.value = places;
    cursor.value = {
      row: rows.value.findIndex((row) => holds(row, place)),
      column: dates.columns.value.findIndex(({ date }) => date === place.date),
    };
    summoned.value = true;
  }

  function showPerson(id: string): void {
    useShell().screen = 'timetable';
    chosenPerson.value = id;
    view.value = 'person';
  }

  watch(view, (now, before) => {
    if (now !== 'person' || before !== 'people' || chosenPerson.value) return;
    chosenPerson.value = rowsOfPeople.value.at(wantedCursor.value.row)?.key ?? '';
  });
  watch(
    () => store.isOpen && store.week,
    () => (spotlight.value = []),
  );
  watch(
    () => store.isOpen && store.status.unitId,
    () => {
      clearFilter();
      view.value = 'people';
      cursor.value = { row: 0, column: 0 };
    },
  );

  return {
    ...dates,
    view,
    filter,
    chosenPerson,
    panelOpen,
    gridWidth,
    dense: computed(() => columnWidth.value < ROOMY_WIDTH),
    cramped: computed(() => columnWidth.value < CRAMPED_WIDTH),
    sought,
    /** Unlike the columns, this does not change with each edit. */
    columnCount: computed(() => dates.columns.value.length),
    spotlight,
    summoned,
    shades,
    placeAt,
    people,
    person,
    rows,
    cursor,
    clearFilter,
    reveal,
    showPerson,
  };
});
