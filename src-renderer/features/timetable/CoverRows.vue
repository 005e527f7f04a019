<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { computed, ref } from 'vue';
import { shiftLook } from '../../../src-shared/domain/shift-look.ts';
import IconButton from '../../ui/IconButton.vue';
import ShiftCode from '../../ui/ShiftCode.vue';
import { useWeek } from '../week/store.ts';
import { useTimetable } from './store.ts';
import { coverOf, type Column, type DayCover } from './totals.ts';

/** More rows than this would leave no room for the timetable above them. */
const MOST_SHIFT_ROWS = 12;

const [store, timetable] = [useWeek(), useTimetable()];
const byShift = ref(false);

const lines = computed(() =>
  [undefined, ...(byShift.value ? store.problem.shiftTypes.map(({ id }) => id) : [])].map((shift) => ({
    shift,
    look: shift ? shiftLook(store.problem, shift) : undefined,
    days: timetable.columns.map((column) => coverOf(column, { shift, task: timetable.filter.task })),
  })),
);

function toneOf({ gap, filled, demand }: DayCover): string | undefined {
  if (filled === demand || store.review.isUnplanned) return undefined;
  return gap ? 'short tone-danger' : 'short tone-warning';
}

async function revealGaps({ date }: Column, shift?: string): Promise<void> {
  const places = store.review.open.gap
    .map(({ places: [place] }) => place)
    .filter((place) => place.date === date && (!shift || place.shift === shift));
  if (places.length > 0 && !store.review.isUnplanned) await timetable.reveal(places);
}

function words({ filled, demand, extra }: DayCover): string {
  return `${filled} of ${demand} places filled${extra > 0 ? `, and ${extra} more` : ''}`;
}
</script>

<template>
  <div role="rowgroup" class="bottom">
    <div
      v-for="({ shift, look, days }, index) in lines"
      :key="index"
      role="row"
      class="line"
      :aria-rowindex="timetable.rows.length + 2 + index"
    >
      <div v-if="look" role="rowheader" class="head small">
        <ShiftCode :look /> <span class="truncate">{{ look.name }}</span>
      </div>
      <div v-else role="rowheader" class="head field-label">
        <span class="grow">Cover / demand</span>
        <IconButton
          v-if="store.problem.shiftTypes.length <= MOST_SHIFT_ROWS"
          :icon="byShift ? ChevronDown : ChevronUp"
          :label="byShift ? 'Hide cover by shift' : 'Show cover by shift'"
          class="toggle"
          @click="byShift = !byShift"
        />
      </div>
      <div
        v-for="(cover, column) in days"
        :key="column"
        role="gridcell"
        :class="['cover', 'numeric', timetable.shades[column], toneOf(cover)]"
        :title="words(cover)"
        @click="revealGaps(timetable.columns[column], shift)"
      >
        <template v-if="cover.demand + cover.extra > 0">
          <strong>{{ cover.filled }}</strong><span class="of">/{{ cover.demand }}</span>
          <span v-if="cover.extra > 0 && !timetable.dense" class="of">+{{ cover.extra }}</span>
        </template>
      </div>
    </div>
  </div>
</template>

<style scoped>
.toggle {
  height: 26px;
  margin: -2px -6px -2px 0;
}

.cover {
  display: flex;
  flex-wrap: wrap;
  place-content: center;
  column-gap: 2px;
  min-height: 30px;
  font-size: var(--text-sm);
  line-height: 1.15;
}

.of {
  color: var(--tone, var(--text-muted));
}

.line > .cover.short {
  background: var(--tone-tint);
  color: var(--tone);
}

.cover.tone-danger {
  cursor: pointer;
}

.cramped .cover {
  flex-direction: column;
  align-items: center;
  font-size: 10px;
}
</style>
