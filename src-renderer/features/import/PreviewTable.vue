<script setup lang="ts" generic="Item">
import AppTable from '../../ui/AppTable.vue';

const { note = undefined, step = 20 } = defineProps<{
  title: string;
  note?: string;
  headings: readonly string[];
  items: readonly Item[];
  step?: number;
}>();
defineSlots<{ default(props: { shown: readonly Item[] }): unknown; aside(): unknown }>();
</script>

<template>
  <section class="stack tight">
    <div class="row">
      <h3>{{ title }}</h3>
      <p class="grow muted small">{{ note }}</p>
      <slot name="aside" />
    </div>
    <div class="card scroller" tabindex="0" role="group" :aria-label="title">
      <AppTable v-slot="{ shown }" :headings :items :step><slot :shown /></AppTable>
    </div>
  </section>
</template>

<style scoped>
.scroller {
  --control: 28px;

  position: relative;
  overflow-x: auto;
}
</style>
