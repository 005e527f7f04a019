<script setup lang="ts">
import {
  ChevronDown,
  ChevronsLeft,
  ChevronsRight,
  ChevronUp,
  PanelRightClose,
  PanelRightOpen,
} from '@lucide/vue';
import { computed } from 'vue';
import { quantity } from '../../../src-shared/domain/words.ts';
import { groupsOf } from '../../../src-shared/planning/ids.ts';
import { lastDateOf } from '../../../src-shared/planning/week.ts';
import AppBadge from '../../ui/AppBadge.vue';
import { choicesOf, type Choice } from '../../ui/choice.ts';
import IconButton from '../../ui/IconButton.vue';
import SearchField from '../../ui/SearchField.vue';
import SegmentedControl from '../../ui/SegmentedControl.vue';
import SelectField from '../../ui/SelectField.vue';
import { useShell } from '../shell/store.ts';
import { useWeek } from '../week/store.ts';
import type { View } from './rows.ts';
import { useTimetable } from './store.ts';
import { MOST_WEEKS } from './date-window.ts';

const VIEWS: Choice<View>[] = [
  { value: 'people', label: 'People' },
  { value: 'shifts', label: 'Shifts' },
  { value: 'person', label: 'One person' },
];
const SPANS = Array.from({ length: MOST_WEEKS }, (_, index) => ({
  value: index + 1,
  label: quantity(index + 1, 'week'),
}));

const [shell, store, timetable] = [useShell(), useWeek(), useTimetable()];
const groups = computed(() => [
  { value: undefined, label: 'All groups' },
  ...groupsOf(store.problem).map((group) => ({ value: group, label: group })),
]);
const tasks = computed(() => [{ value: undefined, label: 'All tasks' }, ...choicesOf(store.problem.tasks)]);
const hasEarlier = computed(() => (timetable.columns.at(0)?.date ?? '') > store.problem.start);
const hasLater = computed(() => (timetable.columns.at(-1)?.date ?? '') < lastDateOf(store.problem));
const faults = computed(() =>
  store.review.isUnplanned ? 0 : store.review.open.broken.length + store.review.missing,
);

function turnPerson(by: number): void {
  const { people, person } = timetable;
  const index = people.findIndex(({ id }) => id === person?.id);
  timetable.chosenPerson = people.at((index + by) % people.length)?.id ?? '';
}

function showWeeks(weeksShown: number): Promise<void> {
  timetable.weeksShown = weeksShown;
  return shell.set({ weeksShown });
}
</script>

<template>
  <div class="row toolbar">
    <SegmentedControl v-model="timetable.view" label="View" :choices="VIEWS" />
    <template v-if="timetable.view === 'person'">
      <SelectField
        :model-value="timetable.person?.id ?? ''"
        class="person"
        label="Person"
        bare
        :choices="choicesOf(timetable.people)"
        @update:model-value="timetable.chosenPerson = $event"
      />
      <div class="pages">
        <IconButton :icon="ChevronUp" label="Previous person" @click="turnPerson(-1)" />
        <IconButton :icon="ChevronDown" label="Next person" @click="turnPerson(1)" />
      </div>
    </template>
    <template v-else>
      <SearchField v-model="timetable.filter.search" label="Find a person" />
      <SelectField
        v-if="groups.length > 1"
        v-model="timetable.filter.group"
        class="filter"
        label="Group"
        bare
        :choices="groups"
      />
      <SelectField
        v-if="tasks.length > 2"
        v-model="timetable.filter.task"
        class="filter"
        label="Task"
        bare
        :choices="tasks"
      />
    </template>
    <span class="grow" />
    <div v-if="hasEarlier || hasLater" class="pages">
      <IconButton
        :icon="ChevronsLeft"
        label="Earlier days"
        :disabled="!hasEarlier"
        @click="timetable.turn(-1)"
      />
      <IconButton :icon="ChevronsRight" label="Later days" :disabled="!hasLater" @click="timetable.turn(1)" />
    </div>
    <SelectField
      :model-value="timetable.weeksShown"
      class="span"
      label="Weeks shown"
      bare
      :choices="SPANS"
      @update:model-value="showWeeks"
    />
    <AppBadge v-if="!timetable.panelOpen && faults > 0" tone="danger">{{ faults }} to fix</AppBadge>
    <IconButton
      :icon="timetable.panelOpen ? PanelRightClose : PanelRightOpen"
      :label="timetable.panelOpen ? 'Hide the findings' : 'Show the findings'"
      @click="timetable.panelOpen = !timetable.panelOpen"
    />
  </div>
</template>

<style scoped>
.toolbar {
  flex: none;
  min-height: 49px;
  padding: 8px 8px 8px 12px;
  border-bottom: 1px solid var(--line);
}

.filter {
  flex: 0 1 124px;
}

.person {
  width: 220px;
}

.span,
.pages {
  display: flex;
  flex: none;
}

@media (width < 1000px) {
  .toolbar {
    flex-wrap: wrap;
  }
}
</style>
