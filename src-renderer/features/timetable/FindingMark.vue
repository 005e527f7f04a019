<script setup lang="ts">
import type { Mark } from './cells.ts';

defineProps<{ mark: Mark }>();
const SIGNS: Record<Mark, string> = { broken: '!', gap: '−', soft: '', overridden: '✓' };
</script>

<template>
  <span :class="['mark', mark]" :data-sign="SIGNS[mark]" aria-hidden="true" />
</template>

<style scoped>
/* Each kind has its own shape or sign, so none depends on colour. */
.mark {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 14px;
  height: 14px;
  border-radius: 50%;
  color: white;
  font-size: 10px;
  font-weight: 800;
  line-height: 1;
}

.mark::before {
  content: attr(data-sign);
}

.broken,
.gap {
  background: var(--danger-solid);
}

.gap {
  border-radius: 3px;
}

.overridden {
  background: #667085;
  font-size: 9px;
}

.soft::before {
  width: 7px;
  height: 7px;
  border-radius: 1px;
  background: light-dark(#c97a08, var(--warning));
  rotate: 45deg;
}
</style>
