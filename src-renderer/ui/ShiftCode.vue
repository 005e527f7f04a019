<script setup lang="ts">
import type { ShiftLook } from '../../src-shared/domain/shift-look.ts';

defineProps<{ look: ShiftLook }>();
</script>

<template>
  <span class="code shift-coloured" :style="{ '--shift': look.colour }">{{ look.code }}</span>
</template>

<style scoped>
.code {
  display: inline-grid;
  flex: none;
  place-items: center;
  min-width: 24px;
  height: 20px;
  padding: 0 4px;
  border-radius: 4px;
  font-size: var(--text-xs);
  font-weight: 680;
}
</style>
