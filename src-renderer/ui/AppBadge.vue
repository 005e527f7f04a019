<script setup lang="ts">
import type { Tone } from './tone.ts';

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>();
</script>

<template>
  <span :class="['badge', `tone-${tone}`]"><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 4px;
  height: 20px;
  padding: 0 7px;
  border-radius: 10px;
  background: var(--tone-tint);
  color: var(--tone);
  font-size: var(--text-sm);
  font-weight: 530;
  white-space: nowrap;
}

.badge :deep(.lucide) {
  width: 12px;
  height: 12px;
  stroke-width: 2.2;
}
</style>
