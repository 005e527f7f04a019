<script setup lang="ts">
import { computed } from 'vue';
import type { CodePreview } from '../../../src-shared/files/preview.ts';
import CodeRow from './CodeRow.vue';
import PreviewRows from './PreviewRows.vue';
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
    title="Codes"
    note="Your answers are remembered for this unit."
    :headings="['Code', 'Cells', 'Means']"
  >
    <PreviewRows v-slot="{ shown }" :items="sorted">
      <CodeRow v-for="code in shown" :key="code.code" :code />
    </PreviewRows>
  </PreviewTable>
</template>
