<script setup lang="ts">
import type { Component } from 'vue';
import BusySpinner from './BusySpinner.vue';

const {
  variant = 'plain',
  type = 'button',
  icon = undefined,
} = defineProps<{
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  type?: 'button' | 'submit';
  icon?: Component;
  small?: boolean;
  busy?: boolean;
}>();
</script>

<template>
  <button :type :class="['button', variant, { compact: small }]" :aria-busy="busy || undefined">
    <BusySpinner v-if="busy" />
    <component :is="icon" v-else-if="icon" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control);
  padding: 0 12px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  font-weight: 530;
  white-space: nowrap;
}

.compact {
  height: 26px;
  padding: 0 8px;
  font-size: var(--text-sm);
}

.plain {
  border-color: var(--line-strong);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
}

.quiet {
  color: var(--text-muted);
}

:is(.plain, .quiet):hover:enabled {
  background-image: linear-gradient(var(--hover) 0 0);
  color: var(--text);
}

.primary,
.danger {
  background: var(--accent-solid);
  color: white;
  box-shadow: var(--shadow);
}

.primary:hover:enabled {
  background: var(--accent-solid-hover);
}

.danger {
  background: var(--danger-solid);
}

.button:disabled {
  opacity: 0.45;
  box-shadow: none;
}
</style>
