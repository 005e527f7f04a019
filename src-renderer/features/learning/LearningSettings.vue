<script setup lang="ts">
import { computed } from 'vue';
import { durationWords } from '../../../src-shared/planning/night-words.ts';
import AppSection from '../../ui/AppSection.vue';
import type { Choice } from '../../ui/choice.ts';
import SelectField from '../../ui/SelectField.vue';
import { useShell } from '../shell/store.ts';
import SwitchRow from './SwitchRow.vue';

const HALF_HOURS = Array.from(
  { length: 48 },
  (_, half) => `${String(half >> 1).padStart(2, '0')}:${half % 2 ? '30' : '00'}`,
);

defineProps<{ hasTray: boolean }>();
const shell = useShell();
const lengths = computed(() =>
  [...new Set([60, 180, 600, 1800, shell.settings.learnNowSeconds])]
    .sort((first, second) => first - second)
    .map((value) => ({ value, label: value === 60 ? '1 min' : durationWords(value) })),
);

function timesWith(chosen: string): Choice<string>[] {
  return [...new Set([...HALF_HOURS, chosen])].sort().map((value) => ({ value, label: value }));
}
</script>

<template>
  <AppSection title="Schedule" lead="These settings hold for all units." flush>
    <div class="list">
      <SwitchRow
        setting="learnOvernight"
        label="Learn at night"
        hint="For each unit whose latest week has changed. It pauses on battery, and cannot wake the computer."
      />
      <div class="row">
        <p class="grow">Learning hours, on this computer’s clock</p>
        <SelectField
          :model-value="shell.settings.learnFrom"
          label="From"
          bare
          :choices="timesWith(shell.settings.learnFrom)"
          @update:model-value="shell.set({ learnFrom: $event })"
        />
        <span class="muted">to</span>
        <SelectField
          :model-value="shell.settings.learnUntil"
          label="Until"
          bare
          :choices="timesWith(shell.settings.learnUntil)"
          @update:model-value="shell.set({ learnUntil: $event })"
        />
      </div>
      <div class="row">
        <div class="grow">
          <p>Time for “Learn now”</p>
          <p class="muted small">
            The report comes first. If time runs out, the next night does the job in full.
          </p>
        </div>
        <SelectField
          :model-value="shell.settings.learnNowSeconds"
          label="Time for learning on request"
          bare
          :choices="lengths"
          @update:model-value="shell.set({ learnNowSeconds: $event })"
        />
      </div>
      <SwitchRow
        setting="useLearned"
        label="Use what was learned"
        hint="When making and mending rosters. With this off, the plain searches run."
      />
      <template v-if="hasTray">
        <SwitchRow
          setting="stayInTray"
          label="Stay in the tray"
          hint="Closing the window leaves Shiftwright running, so that it can learn at night."
        />
        <SwitchRow
          setting="startAtLogin"
          label="Start when I log in"
          hint="With the tray on, it starts without opening a window."
        />
      </template>
    </div>
  </AppSection>
</template>
