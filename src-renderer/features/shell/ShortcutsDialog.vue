<script setup lang="ts">
import { MENU } from '../../../src-shared/host/menu.ts';
import AppDialog from '../../ui/AppDialog.vue';
import { capitalised, keysWords } from '../../ui/text.ts';

function keysOf(isView: boolean): string[][] {
  return Object.values(MENU).flatMap((entry) =>
    'keys' in entry && (entry.menu === 'View') === isView
      ? [[capitalised(entry.label.replace('…', '').toLowerCase()), entry.keys.replace('CmdOrCtrl', 'Ctrl')]]
      : [],
  );
}

const GROUPS = {
  'In the timetable': [
    ['Move between cells', 'Arrow keys'],
    ['First or last day', 'Home, End'],
    ['Edit a cell, or open a person', 'Enter'],
    ['Set a shift', 'Its code, then Enter'],
    ['Clear a cell', 'Delete'],
    ['Pin or unpin', '*'],
    ['Copy a day', 'Ctrl+C'],
    ['Paste a day', 'Ctrl+V'],
    ['Close without a change', 'Esc'],
  ],
  Anywhere: keysOf(false),
  'Go to': keysOf(true),
};
</script>

<template>
  <AppDialog title="Keyboard shortcuts" size="large">
    <div class="columns groups">
      <section v-for="(lines, title) in GROUPS" :key="title" class="stack tight">
        <h3>{{ title }}</h3>
        <p v-for="[what, keys] in lines" :key="what" class="row">
          <span class="grow">{{ what }}</span>
          <kbd>{{ keysWords(keys) }}</kbd>
        </p>
      </section>
    </div>
  </AppDialog>
</template>

<style scoped>
.groups {
  gap: 40px;
}
</style>
