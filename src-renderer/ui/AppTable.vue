<script setup lang="ts" generic="Item">
import ShowMore from './ShowMore.vue';

const { step = undefined, widths = undefined } = defineProps<{
  /** An empty one stands over a column of actions. */
  headings: readonly string[];
  items: readonly Item[];
  step?: number;
  /** Of the columns. Without them, each is as wide as its content needs. */
  widths?: readonly string[];
}>();
defineSlots<{ default(props: { shown: readonly Item[] }): unknown }>();
</script>

<template>
  <ShowMore v-slot="{ shown }" :items :step>
    <table :class="['table', { fixed: widths }]">
      <thead>
        <tr>
          <th
            v-for="(heading, index) in headings"
            :key="index"
            scope="col"
            :style="{ width: widths?.[index] }"
          >
            <span :class="{ 'visually-hidden': !heading }">{{ heading || 'Actions' }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <slot :shown />
      </tbody>
    </table>
  </ShowMore>
</template>
