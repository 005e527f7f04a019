<script setup lang="ts">
import { computed } from 'vue';
import { formatDate } from '../../../src-shared/domain/calendar.ts';
import { spanWords } from '../../ui/text.ts';
import { useShell } from '../shell/store.ts';
import { useWeek } from '../week/store.ts';
import { steady } from './steady.ts';
import { useTimetable } from './store.ts';

const [shell, store, timetable] = [useShell(), useWeek(), useTimetable()];
const CORNERS = { people: 'Person', shifts: 'Shift and task', person: 'Shift' };
// Narrow columns have no room for the month, so the corner gives it.
const span = computed(
  () =>
    timetable.columns.length > 0 &&
    spanWords({ start: timetable.columns[0].date, days: timetable.columns.length }).replace(/ \d{4}/g, ''),
);
// The columns are made anew with each edit, and these are not.
const dates = computed<string[]>((before = []) =>
  steady(
    timetable.columns.map(({ date }) => date),
    before,
  ),
);
</script>

<template>
  <div role="row" class="line top" aria-rowindex="1">
    <div role="columnheader" class="head field-label">
      <span class="grow truncate">{{ timetable.dense ? span : CORNERS[timetable.view] }}</span>
      <span v-if="timetable.view === 'people'">Hours</span>
    </div>
    <div
      v-for="(date, column) in dates"
      :key="date"
      role="columnheader"
      :class="['date', timetable.shades[column], { other: !store.period.dates.includes(date) }]"
      :aria-current="date === shell.status?.today ? 'date' : undefined"
      :title="formatDate(date)"
    >
      <span class="muted weekday">{{ formatDate(date).slice(0, timetable.dense ? 2 : 3) }}</span>
      <strong class="numeric">{{
        timetable.dense ? Number(date.slice(8)) : formatDate(date).slice(4)
      }}</strong>
    </div>
  </div>
</template>

<style scoped>
.date {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  height: 42px;
  line-height: 1.25;
}

.weekday {
  font-size: var(--text-xs);
}

.other strong {
  color: var(--text-muted);
  font-weight: 450;
}

.date[aria-current] {
  box-shadow: inset 0 -2px var(--accent);
}

.date[aria-current] > * {
  color: var(--accent);
}
</style>
