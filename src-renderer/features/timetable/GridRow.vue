<script setup lang="ts">
import { computed } from 'vue';
import { cellAt, type Cell } from './cells.ts';
import GridCell from './GridCell.vue';
import { holds, type Row } from './rows.ts';
import RowHeader from './RowHeader.vue';
import { HEADER, useTimetable } from './store.ts';

const { row, cursor = undefined } = defineProps<{
  row: Row;
  index: number;
  cursor?: number;
  cursorId: string;
}>();
const timetable = useTimetable();

// A cell that looks the same keeps its object, so an edit draws again only the cells that it changed.
const cells = computed<{ cell: Cell; print: string }[]>((before) => {
  const now = timetable.columns.map(({ date, sheet }, column) => {
    const cell = cellAt(sheet, { ...row.place, date });
    const print = JSON.stringify(cell);
    return before?.[column]?.print === print ? before[column] : { cell, print };
  });
  return before?.length === now.length && now.every((one, column) => one === before[column]) ? before : now;
});
const lit = computed(() =>
  timetable.spotlight
    .filter((place) => holds(row, place))
    .map(({ date }) => date)
    .join(),
);
</script>

<template>
  <div role="row" :class="['line', { leads: row.leads }]" :aria-rowindex="index + 2" :data-index="index">
    <RowHeader
      :id="cursor === HEADER ? cursorId : undefined"
      :row
      :class="{ cursor: cursor === HEADER }"
      :data-column="HEADER"
    />
    <GridCell
      v-for="({ cell }, column) in cells"
      :id="cursor === column ? cursorId : undefined"
      :key="column"
      :cell
      :class="[
        timetable.shades[column],
        { cursor: cursor === column, lit: lit && lit.includes(timetable.columns[column].date) },
      ]"
      :data-column="column"
    />
  </div>
</template>
