<script setup lang="ts">
import { CalendarDays, CircleHelp, Wrench } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from '../../ui/AppButton.vue';
import AppNotice from '../../ui/AppNotice.vue';
import { useDialogs } from '../../ui/dialogs.ts';
import EmptyState from '../../ui/EmptyState.vue';
import ShowMore from '../../ui/ShowMore.vue';
import { useGenerate } from '../generate/store.ts';
import MendDialog from '../mending/MendDialog.vue';
import { useSetup } from '../setup/store.ts';
import { faultWords } from '../week/review.ts';
import { useWeek } from '../week/store.ts';
import WhyDialog from '../why/WhyDialog.vue';
import FindingGroup from './FindingGroup.vue';
import FindingList from './FindingList.vue';
import PublishedChanges from './PublishedChanges.vue';

const [store, generate, setup, dialogs] = [useWeek(), useGenerate(), useSetup(), useDialogs()];
const faults = computed(() => faultWords(store.review));
const groups = computed(() => {
  const { open, overridden, missing } = store.review;
  return [
    { title: 'Broken rules', findings: open.broken, count: open.broken.length, tone: 'danger' },
    { title: 'Gaps', findings: open.gap, count: missing, tone: 'danger' },
    { title: 'Overridden', findings: [...overridden.keys()], count: overridden.size, tone: 'neutral' },
    { title: 'Missed wishes', findings: open.soft, count: open.soft.length, tone: 'warning' },
  ] as const;
});
</script>

<template>
  <aside class="panel" aria-label="Findings">
    <h2 class="row title">Findings</h2>
    <EmptyState
      v-if="setup.lacking"
      :icon="CalendarDays"
      title="Set-up is not finished"
      :text="setup.lacking.toDo(store.problem) || undefined"
    >
      <AppButton @click="setup.begin()">Continue set-up</AppButton>
    </EmptyState>
    <EmptyState
      v-else-if="store.review.isUnplanned"
      :icon="CalendarDays"
      title="No roster yet"
      text="Press Generate, or click a cell to place someone by hand."
    />
    <div v-else class="body">
      <div class="stack tight verdict">
        <div role="status">
          <AppNotice :tone="faults ? 'warning' : 'success'">
            <strong>{{ faults || 'No gaps, no broken rules' }}</strong>
          </AppNotice>
        </div>
        <AppButton v-if="faults && !generate.isRunning" :icon="Wrench" @click="dialogs.open(MendDialog, {})">
          Mend with the fewest changes…
        </AppButton>
        <AppButton
          v-if="faults && !generate.isRunning"
          :icon="CircleHelp"
          @click="dialogs.open(WhyDialog, {})"
        >
          Why not, and what would help…
        </AppButton>
      </div>
      <template v-for="{ title, findings, count, tone } in groups" :key="title">
        <PublishedChanges v-if="tone === 'warning'" />
        <FindingGroup :title :count :tone>
          <ShowMore v-slot="{ shown }" :items="findings" :step="20">
            <FindingList :findings="shown" />
          </ShowMore>
        </FindingGroup>
      </template>
    </div>
  </aside>
</template>

<style scoped>
.panel {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(262px, 20vw, 360px);
  border-left: 1px solid var(--line);
  background: var(--surface-sunken);
}

.title {
  flex: none;
  height: 49px;
  padding: 0 14px;
  border-bottom: 1px solid var(--line);
  font-size: var(--text-md);
}

.body {
  position: relative;
  overflow-y: auto;
}

.verdict {
  padding: 12px;
}

.verdict :deep(button) {
  height: 30px;
  padding: 0 8px;
  font-size: var(--text-sm);
}
</style>
