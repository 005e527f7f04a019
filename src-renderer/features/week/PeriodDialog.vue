<script setup lang="ts">
import { ref } from 'vue';
import FormDialog from '../../ui/FormDialog.vue';
import PeriodFields from '../units/PeriodFields.vue';
import { useWeek } from './store.ts';

const store = useWeek();
const { start, days, timeZone } = store.problem;
const period = ref({ start, days, timeZone });
</script>

<template>
  <FormDialog
    title="Dates and time zone"
    lead="Leave and rotations stay on their dates."
    action="Save"
    :submit="() => store.edit({ kind: 'setPeriod', ...period })"
  >
    <PeriodFields v-model="period" />
  </FormDialog>
</template>
