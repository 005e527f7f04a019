<script setup lang="ts">
import AppBadge from '../../ui/AppBadge.vue';
import type { Tone } from '../../ui/tone.ts';

defineProps<{ title: string; count: number; tone: Tone }>();
</script>

<template>
  <details v-if="count > 0" open class="group">
    <summary>
      <strong class="grow">{{ title }}</strong>
      <AppBadge :tone>{{ count }}</AppBadge>
    </summary>
    <div class="items"><slot /></div>
  </details>
</template>

<style scoped>
.group {
  border-top: 1px solid var(--line);
}

summary {
  gap: 6px;
  height: 38px;
  padding: 0 14px 0 13px;
  outline-offset: -2px;
}

.items {
  padding-bottom: 8px;
}
</style>
