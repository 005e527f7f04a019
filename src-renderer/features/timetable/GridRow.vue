<script setup lang="ts">
import { computed } from 'vue';
import type { Cell } from './cells.ts';
import GridCell from './GridCell.vue';
import { keptCell, type KeptCell } from './kept-cell.ts';
import { holds, type Row } from './rows.ts';
import RowHeader from './RowHeader.vue';
import { steady } from './steady.ts';
import { HEADER, useTimetable } from './store.ts';

const { row, cursor = undefined } = defineProps<{
  row: Row;
  index: number;
  cursor?: number;
  cursorId: string;
}>();
const timetable = useTimetable();

const kept = computed<KeptCell[]>((before) => {
  const { employee, shift, task } = row.place;
  return timetable.columns.map(({ date, sheet }, column) =>
    keptCell(sheet, { employee, shift, task, date }, before?.[column]),
  );
});
const cells = computed<Cell[]>((before = []) =>
  steady(
    kept.value.map(({ cell }) => cell),
    before,
  ),
);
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
      v-for="(cell, column) in cells"
      :id="cursor === column ? cursorId : undefined"
      :key="column"
      :cell
      :sought="timetable.sought"
      :class="[
        timetable.shades[column],
        { cursor: cursor === column, lit: lit && lit.includes(timetable.columns[column].date) },
      ]"
      :data-column="column"
    />
  </div>
</template>
