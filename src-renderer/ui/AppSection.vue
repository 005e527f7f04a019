<script setup lang="ts">
import { useId } from 'vue';

/** `flush` lets a table or a list reach the card's edges. */
const { lead = undefined } = defineProps<{ title: string; lead?: string; flush?: boolean }>();
const id = useId();
</script>

<template>
  <section class="card section" :aria-labelledby="id">
    <div class="row heading">
      <div class="grow">
        <h2 :id>{{ title }}</h2>
        <p v-if="lead" class="muted">{{ lead }}</p>
      </div>
      <slot name="actions" />
    </div>
    <div :class="{ 'stack padded': !flush }"><slot /></div>
  </section>
</template>

<style scoped>
.section {
  overflow: clip;
}

.heading {
  min-height: 52px;
  padding: 10px 16px;
  border-bottom: 1px solid var(--line);
}

.padded {
  padding: 16px;
}
</style>
