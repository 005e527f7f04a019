<script setup lang="ts" generic="Item">
import { computed, ref } from 'vue';

/** Draws a long list a part at a time, so that its length never slows an edit. */
const { items, step = 50 } = defineProps<{ items: readonly Item[]; step?: number }>();
defineSlots<{ default(props: { shown: readonly Item[] }): unknown }>();
const limit = ref(step);
const shown = computed(() => items.slice(0, limit.value));
</script>

<template>
  <slot :shown />
  <button v-if="items.length > limit" type="button" class="link more" @click="limit += step * 4">
    Show more ({{ items.length - limit }} left)
  </button>
</template>

<style scoped>
.more {
  margin: 8px 16px;
}
</style>
