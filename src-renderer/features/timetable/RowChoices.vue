<script setup lang="ts">
import { computed } from 'vue';
import PickList, { type Pick } from '../../ui/PickList.vue';
import FindingNotes from '../findings/FindingNotes.vue';
import { useShell } from '../shell/store.ts';
import { personActions } from '../staff/person-actions.ts';
import { useWeek } from '../week/store.ts';
import type { Row } from './rows.ts';
import { useTimetable } from './store.ts';

const { row } = defineProps<{ row: Row }>();
const emit = defineEmits<{ done: [] }>();
const [shell, store, timetable] = [useShell(), useWeek(), useTimetable()];
const person = row.place.shift ? undefined : row.place.employee;

const actions = person
  ? [
      { label: 'Show their week', run: () => timetable.showPerson(person) },
      ...(store.period.employees.has(person) ? personActions(person) : []),
    ]
  : [
      { label: 'Change the demand', run: () => (shell.screen = 'demand') },
      { label: 'Change the shift types', run: () => (shell.screen = 'shifts') },
    ];
const picks = actions.map(({ label, run }): Pick => ({ label, choose: () => (emit('done'), run()) }));
const findings = computed(() => (person ? timetable.sheets[0].findingsAt({ employee: person }) : []));
</script>

<template>
  <strong>{{ row.title }}</strong>
  <PickList label="Choose an action" :picks />
  <FindingNotes :findings />
</template>
