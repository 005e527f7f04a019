<script setup lang="ts">
import { computed } from 'vue';
import type { CodePreview } from '../../../src-shared/files/preview.ts';
import CodeRow from './CodeRow.vue';
import PreviewTable from './PreviewTable.vue';

const { codes } = defineProps<{ codes: CodePreview[] }>();

/** Questions come first, and keep their place once answered. */
const sorted = computed(() => {
  const isAsked = ({ source }: CodePreview): number => Number(!source || source === 'answer');
  return codes.toSorted((one, other) => isAsked(other) - isAsked(one));
});
</script>

<template>
  <PreviewTable
    v-slot="{ shown }"
    :items="sorted"
    title="Codes"
    note="Your answers are remembered for this unit."
    :headings="['Code', 'Cells', 'Means']"
  >
    <CodeRow v-for="code in shown" :key="code.code" :code />
  </PreviewTable>
</template>
