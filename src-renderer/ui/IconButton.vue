<script setup lang="ts">
import type { Component } from 'vue';

const { hint = undefined } = defineProps<{ icon: Component; label: string; hint?: string }>();
</script>

<template>
  <button type="button" class="icon-button" :aria-label="label" :title="hint ?? label">
    <component :is="icon" />
  </button>
</template>

<style scoped>
.icon-button {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 30px;
  height: 30px;
  border-radius: var(--radius);
  color: var(--text-muted);
  vertical-align: middle;
}

.icon-button:hover:enabled,
.icon-button[aria-expanded='true'] {
  background: var(--hover);
  color: var(--text);
}

.icon-button:disabled {
  opacity: 0.35;
}
</style>
