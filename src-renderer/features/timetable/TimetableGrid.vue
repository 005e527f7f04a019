<script setup lang="ts">
import './grid.css';
import './cell.css';
import './cell-views.css';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, onMounted, onUnmounted, shallowRef, useId, useTemplateRef, watch } from 'vue';
import type { ComponentPublicInstance } from 'vue';
import { afterPaint } from '../../ui/frames.ts';
import { useCellActions } from './cell-actions.ts';
import CellEditor from './CellEditor.vue';
import CoverRows from './CoverRows.vue';
import DateHeader from './DateHeader.vue';
import { useGridKeys } from './grid-keys.ts';
import { useGridPointer } from './grid-pointer.ts';
import GridRow from './GridRow.vue';
import { rehearseEdits } from './rehearsal.ts';
import { useTimetable } from './store.ts';

const ROW_HEIGHT = 34;
/** Rows that were never drawn have only an estimated height, so a far one may take a few scrolls to reach. */
const MOST_SCROLL_TRIES = 5;
/** A grid this small is drawn whole, so that find-in-page and screen readers reach all of it. */
const MOST_CELLS_DRAWN_WHOLE = 500;

const [timetable, actions] = [useTimetable(), useCellActions()];
const grid = useTemplateRef('grid');
const cursorId = useId();

const editing = shallowRef<{ anchor: HTMLElement; typed: string; turn: number }>();
let turns = 0;

const virtualizer = useVirtualizer(
  computed(() => ({
    count: timetable.rows.length,
    getScrollElement: () => grid.value,
    estimateSize: () => ROW_HEIGHT,
    overscan:
      timetable.rows.length * timetable.columnCount <= MOST_CELLS_DRAWN_WHOLE ? timetable.rows.length : 4,
  })),
);
const items = computed(() =>
  virtualizer.value.getVirtualItems().filter(({ index }) => index < timetable.rows.length),
);
const padding = computed(() => ({
  paddingTop: `${items.value.at(0)?.start ?? 0}px`,
  paddingBottom: `${virtualizer.value.getTotalSize() - (items.value.at(-1)?.end ?? 0)}px`,
}));

/** A row is not yet in the page when Vue hands it over, and would measure nothing. */
async function measure(row: Element | ComponentPublicInstance | null): Promise<void> {
  await nextTick();
  const element = (row as ComponentPublicInstance | null)?.$el as HTMLElement | undefined;
  if (element?.isConnected) virtualizer.value.measureElement(element);
}

/** Scrolls the cursor's cell clear of the sticky edges, and gives that cell. */
async function showCursor(): Promise<HTMLElement | null> {
  await nextTick();
  for (let tries = 0; tries < MOST_SCROLL_TRIES && !document.getElementById(cursorId); tries++) {
    virtualizer.value.scrollToIndex(timetable.cursor.row, { align: 'center' });
    await afterPaint();
  }
  const size = (edge: string): DOMRect | undefined =>
    grid.value?.querySelector(edge)?.getBoundingClientRect();
  const edges = [size('.top')?.height, 0, size('.bottom')?.height, size('.head')?.width];
  grid.value?.style.setProperty('scroll-padding', edges.map((edge = 0) => `${edge}px`).join(' '));
  const cell = document.getElementById(cursorId);
  cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  return cell;
}

async function edit(typed = ''): Promise<void> {
  const place = timetable.placeAt(timetable.cursor);
  if (place) await actions.enter(place);
  const anchor = await showCursor();
  editing.value = anchor ? { anchor, typed, turn: ++turns } : undefined;
}

function closeEditor(refocus: boolean): void {
  editing.value = undefined;
  if (refocus) grid.value?.focus();
}

async function answerSummons(): Promise<void> {
  if (!timetable.summoned) return;
  timetable.summoned = false;
  grid.value?.focus();
  await showCursor();
}

const onKey = useGridKeys(edit, showCursor);
const pointer = useGridPointer(edit);
const sizes = new ResizeObserver(([{ contentRect }]) => (timetable.gridWidth = contentRect.width));

watch(() => timetable.summoned, answerSummons, { flush: 'post' });
onMounted(() => {
  if (grid.value) sizes.observe(grid.value);
  rehearseEdits(timetable.sheets[0]);
  return answerSummons();
});
onUnmounted(() => sizes.disconnect());
</script>

<template>
  <div
    ref="grid"
    role="grid"
    tabindex="0"
    aria-label="Timetable"
    :class="[
      'grid',
      timetable.view,
      { dense: timetable.dense, cramped: timetable.cramped, 'one-week': timetable.columnCount <= 7, editing },
    ]"
    :style="{
      '--columns': timetable.columnCount,
      '--least': timetable.view === 'people' ? '25px' : '92px',
    }"
    :aria-rowcount="items.length < timetable.rows.length ? -1 : undefined"
    :aria-activedescendant="items.some(({ index }) => index === timetable.cursor.row) ? cursorId : undefined"
    v-on="pointer"
    @keydown.self="onKey"
  >
    <DateHeader />
    <div role="rowgroup" :style="padding">
      <GridRow
        v-for="{ index } in items"
        :key="`${index} ${timetable.rows[index].key}`"
        :ref="measure"
        :row="timetable.rows[index]"
        :index
        :cursor-id
        :cursor="index === timetable.cursor.row ? timetable.cursor.column : undefined"
      />
    </div>
    <CoverRows v-if="timetable.view !== 'person'" />
  </div>
  <CellEditor
    v-if="editing"
    :key="editing.turn"
    :anchor="editing.anchor"
    :typed="editing.typed"
    @close="closeEditor"
  />
</template>
