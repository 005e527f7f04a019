<script setup lang="ts">
import { ref } from 'vue';
import { addDays, weekdayOf, WEEKDAYS } from '../../../src-shared/domain/calendar.ts';
import { ask } from '../../api/client.ts';
import { nameError } from '../../ui/entries.ts';
import FormDialog from '../../ui/FormDialog.vue';
import TextField from '../../ui/TextField.vue';
import { useSetup } from '../setup/store.ts';
import { useShell } from '../shell/store.ts';
import { localZone } from './period-entry.ts';
import PeriodFields from './PeriodFields.vue';
import { useUnits } from './store.ts';

const today = useShell().status?.today ?? '';
const name = ref('');
const nextMonday = addDays(today, 7 - WEEKDAYS.indexOf(weekdayOf(today)));
const period = ref({ start: nextMonday, days: 7, timeZone: localZone() });

async function create(): Promise<void> {
  await useUnits().openUnit(await ask('unit.createBlank', { name: name.value, ...period.value }));
  useSetup().begin();
}
</script>

<template>
  <FormDialog
    title="New unit"
    lead="A ward, a line or a team with a roster of its own."
    action="Create"
    :submit="create"
  >
    <TextField v-model="name" label="Name" placeholder="Ward 4" :error="nameError(name)" />
    <PeriodFields v-model="period" />
  </FormDialog>
</template>
