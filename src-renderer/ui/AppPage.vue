<script setup lang="ts">
const { lead = undefined } = defineProps<{ title: string; lead?: string }>();
</script>

<template>
  <div class="page">
    <div class="stack content">
      <div class="row">
        <div class="grow">
          <h1>{{ title }}</h1>
          <p v-if="lead" class="muted">{{ lead }}</p>
        </div>
        <slot name="actions" />
      </div>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.page {
  position: relative;
  height: 100%;
  overflow-y: auto;
  scroll-padding-top: 40px;
  scrollbar-gutter: stable;
}

.content {
  gap: 16px;
  max-width: 1400px;
  margin: 0 auto;
  padding: 20px 24px 64px;
}
</style>
