<script setup lang="ts" generic="Item">
import { ref } from 'vue';

/** Rows of a table, a part at a time. */
const { items, step = 20 } = defineProps<{ items: readonly Item[]; step?: number }>();
defineSlots<{ default(props: { shown: readonly Item[] }): unknown }>();
const limit = ref(step);
</script>

<template>
  <slot :shown="items.slice(0, limit)" />
  <tr v-if="items.length > limit">
    <td colspan="3">
      <button type="button" class="link" @click="limit *= 5">
        Show more ({{ items.length - limit }} left)
      </button>
    </td>
  </tr>
</template>
