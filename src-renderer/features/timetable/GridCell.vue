<script setup lang="ts">
import { Pin } from '@lucide/vue';
import type { Cell } from './cells.ts';
import FindingMark from './FindingMark.vue';
import { NOTE_SIGNS } from './note-signs.ts';

const { sought = undefined } = defineProps<{ cell: Cell; sought?: ReadonlySet<string> }>();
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
      :class="['duty', 'shift-coloured', { sought: sought?.has(chip.assignment.employee) }]"
      :style="{ '--shift': chip.colour }"
      draggable="true"
      :data-chip="index"
    >
      <b v-if="chip.code">{{ chip.code }}</b>
      <Pin v-if="chip.pinned" />
      <span class="two-lines duty-text">{{ chip.text }}</span>
      <FindingMark v-if="chip.mark" :mark="chip.mark" />
    </span>
    <span v-if="cell.missing" :class="['missing', { hard: cell.mark === 'gap' }]">
      {{ cell.missing }} {{ cell.mark === 'gap' ? 'missing' : 'wanted' }}
    </span>
    <span
      v-if="cell.note?.text && !cell.note.quiet"
      :class="['truncate', cell.chips.length > 0 ? 'undernote' : 'note']"
    >
      <component :is="NOTE_SIGNS[cell.note.kind]?.icon" v-if="NOTE_SIGNS[cell.note.kind]" />
      <span>{{ cell.note.text }}</span>
    </span>
    <span v-if="cell.footnote" class="footnote">{{ cell.footnote }}</span>
    <FindingMark
      v-if="cell.mark && !cell.missing && !cell.chips.some(({ mark }) => mark === cell.mark)"
      class="corner"
      :mark="cell.mark"
    />
  </div>
</template>
