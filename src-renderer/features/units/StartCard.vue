<script setup lang="ts">
import { useId, type Component } from 'vue';
import BusySpinner from '../../ui/BusySpinner.vue';

defineProps<{ icon: Component; title: string; text: string; busy?: boolean }>();
const id = useId();
</script>

<template>
  <button type="button" class="card start" :aria-label="title" :aria-describedby="id">
    <span class="picture"><BusySpinner v-if="busy" /><component :is="icon" v-else /></span>
    <span class="grow">
      <strong class="title">{{ title }}</strong>
      <span :id class="muted">{{ text }}</span>
    </span>
  </button>
</template>

<style scoped>
.start {
  display: flex;
  align-items: flex-start;
  gap: 14px;
  padding: 16px;
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
}

.start:hover {
  border-color: var(--accent);
}

.picture {
  display: grid;
  flex: none;
  place-items: center;
  width: 40px;
  height: 40px;
  border-radius: 9px;
  background: var(--accent-tint);
  color: var(--accent);
}

.picture .lucide {
  width: 20px;
  height: 20px;
}

.title {
  display: block;
  font-size: 14px;
}
</style>
