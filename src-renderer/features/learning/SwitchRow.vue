<script setup lang="ts">
import { useId } from 'vue';
import { useShell } from '../shell/store.ts';

const { setting } = defineProps<{
  setting: 'learnOvernight' | 'useLearned' | 'stayInTray' | 'startAtLogin';
  label: string;
  hint: string;
}>();
const [shell, id] = [useShell(), useId()];
</script>

<template>
  <div class="row">
    <div class="grow">
      <label :for="id">{{ label }}</label>
      <p :id="`${id}-hint`" class="muted small">{{ hint }}</p>
    </div>
    <input
      :id
      type="checkbox"
      :checked="shell.settings[setting]"
      :aria-describedby="`${id}-hint`"
      @change="shell.set({ [setting]: !shell.settings[setting] })"
    />
  </div>
</template>
