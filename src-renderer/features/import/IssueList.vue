<script setup lang="ts">
import { quantity } from '../../../src-shared/domain/words.ts';
import type { CellIssue } from '../../../src-shared/files/preview.ts';
import { capitalised } from '../../ui/text.ts';
import PreviewTable from './PreviewTable.vue';

defineProps<{ issues: CellIssue[] }>();
</script>

<template>
  <PreviewTable
    v-slot="{ shown }"
    title="Not understood"
    :note="`${quantity(issues.length, 'cell')} will be left out.`"
    :headings="['Where', 'What it says', 'Why']"
    :items="issues"
    :step="8"
  >
    <tr v-for="({ place, text, cause }, index) in shown" :key="index">
      <th scope="row">{{ place }}</th>
      <td>{{ text }}</td>
      <td class="toned tone-warning">{{ capitalised(cause) }}</td>
    </tr>
  </PreviewTable>
</template>
