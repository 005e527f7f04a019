<script setup lang="ts">
import { ArrowDown } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { FairnessRow } from '../../../src-shared/contract/history.ts';
import { hoursWords } from '../../ui/text.ts';

const MEASURES = [
  { key: 'nights', label: 'Nights', colour: '#7679ee' },
  { key: 'weekends', label: 'Weekends', colour: '#1fae9e' },
  { key: 'hours', label: 'Hours', colour: '#8793a8' },
] as const;
type Measure = (typeof MEASURES)[number]['key'];

const { rows } = defineProps<{ rows: readonly FairnessRow[] }>();
const order = ref<Measure | 'name'>('nights');
const sorted = computed(() => {
  const by = order.value;
  return rows.toSorted(
    (first, second) => (by === 'name' ? 0 : second[by] - first[by]) || first.name.localeCompare(second.name),
  );
});
const scales = computed(() =>
  MEASURES.map(({ key }) => Math.max(1, ...rows.flatMap((row) => [row[key], row.fair[key]]))),
);
</script>

<template>
  <table class="table fixed chart">
    <thead>
      <tr>
        <th
          v-for="{ key, label } in [{ key: 'name', label: 'Person' } as const, ...MEASURES]"
          :key
          scope="col"
          :aria-sort="order === key ? (key === 'name' ? 'ascending' : 'descending') : undefined"
        >
          <button type="button" class="row" @click="order = key">
            {{ label }} <ArrowDown v-if="order === key" />
          </button>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in sorted" :key="row.employee">
        <th scope="row" class="truncate">{{ row.name }}</th>
        <td
          v-for="({ key, colour }, index) in MEASURES"
          :key
          :title="`A fair share is ${hoursWords(row.fair[key])}`"
        >
          <div class="row">
            <span class="grow track">
              <span
                class="bar"
                :style="{ width: `${(100 * row[key]) / scales[index]}%`, background: colour }"
              />
              <span class="fair" :style="{ left: `${(100 * row.fair[key]) / scales[index]}%` }" />
            </span>
            <span class="numeric small figures">
              <strong class="total">{{ hoursWords(row[key]) }}</strong>
              <span class="muted"> / {{ hoursWords(row.fair[key]) }}</span>
            </span>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.chart thead th:first-child {
  width: 200px;
}

.chart thead button {
  gap: 4px;
  height: 24px;
}

.chart thead .lucide {
  width: 13px;
}

.chart tbody :is(th, td) {
  height: 29px;
}

.figures {
  min-width: 84px;
  white-space: nowrap;
}

.track {
  position: relative;
  height: 10px;
  margin-right: 2px;
  border-radius: 3px;
  background: var(--hover);
}

.bar {
  display: block;
  height: 100%;
  border-radius: inherit;
}

.fair {
  position: absolute;
  top: -3px;
  width: 2px;
  height: 16px;
  margin-left: -1px;
  border-radius: 1px;
  background: var(--text);
}
</style>
