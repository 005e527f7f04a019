<script setup lang="ts">
import { Pin } from '@lucide/vue';
import type { Cell } from './cells.ts';
import FindingMark from './FindingMark.vue';
import { NOTE_SIGNS } from './note-signs.ts';

defineProps<{ cell: Cell }>();
</script>

<template>
  <div
    role="gridcell"
    :class="['cell', cell.mark, cell.note?.kind, { changed: cell.changed }]"
    :title="cell.words"
  >
    <span
      v-for="(chip, index) in cell.chips"
      :key="index"
      class="duty shift-coloured"
      :style="{ '--shift': chip.colour }"
      draggable="true"
      :data-chip="index"
    >
      <b v-if="chip.code">{{ chip.code }}</b>
      <Pin v-if="chip.pinned" />
      <span class="duty-text">{{ chip.text }}</span>
      <FindingMark v-if="chip.mark" :mark="chip.mark" />
    </span>
    <span v-if="cell.missing" :class="['missing', { hard: cell.mark === 'gap' }]">
      {{ cell.missing }} {{ cell.mark === 'gap' ? 'missing' : 'wanted' }}
    </span>
    <span v-if="cell.note?.text && !cell.note.quiet && cell.chips.length === 0" class="note truncate"
      ><component :is="NOTE_SIGNS[cell.note.kind]?.icon" v-if="NOTE_SIGNS[cell.note.kind]" /><span>{{
        cell.note.text
      }}</span></span
    >
    <span v-else-if="cell.note?.text && !cell.note.quiet" class="undernote truncate">{{
      cell.note.text
    }}</span>
    <span v-if="cell.footnote" class="footnote">{{ cell.footnote }}</span>
    <FindingMark v-if="cell.mark && !cell.missing" class="corner" :mark="cell.mark" />
  </div>
</template>
