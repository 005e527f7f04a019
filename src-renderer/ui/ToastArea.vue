<script setup lang="ts">
import { CircleAlert, Info, X } from '@lucide/vue';
import IconButton from './IconButton.vue';
import { useToasts } from './toasts.ts';

const toasts = useToasts();
</script>

<template>
  <div class="area" aria-live="polite">
    <div v-if="toasts.current?.failed" class="floating row toast failed tone-danger" role="alert">
      <CircleAlert class="toned" />
      <span class="grow">{{ toasts.current.text }}</span>
      <IconButton :icon="X" label="Dismiss" @click="toasts.dismiss()" />
    </div>
    <div v-else-if="toasts.current" class="floating row toast tone-accent">
      <Info class="toned" />
      {{ toasts.current.text }}
    </div>
  </div>
</template>

<style scoped>
.area {
  position: fixed;
  z-index: 40;
  inset: auto 0 10px;
  display: flex;
  justify-content: center;
  pointer-events: none;
}

.toast {
  max-width: 640px;
  min-height: 38px;
  padding: 4px 14px 4px 12px;
  overflow-wrap: anywhere;
  white-space: pre-line;
}

.failed {
  padding-right: 4px;
  border-color: var(--danger);
  pointer-events: auto;
}
</style>
