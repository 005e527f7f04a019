<script setup lang="ts">
const { note = undefined } = defineProps<{ title: string; note?: string; headings: readonly string[] }>();
</script>

<template>
  <section class="stack tight">
    <div class="row">
      <h3>{{ title }}</h3>
      <p class="grow muted small">{{ note }}</p>
      <slot name="aside" />
    </div>
    <div class="card scroller" tabindex="0" role="group" :aria-label="title">
      <table class="table">
        <thead>
          <tr>
            <th v-for="(heading, index) in headings" :key="index" scope="col">{{ heading }}</th>
          </tr>
        </thead>
        <tbody>
          <slot />
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
h3 {
  flex: none;
  font-size: inherit;
  font-weight: 600;
}

.scroller {
  position: relative;
  overflow-x: auto;
}
</style>
