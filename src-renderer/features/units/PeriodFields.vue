<script setup lang="ts">
import { dateError } from '../../ui/entries.ts';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import { lengthChoices, zoneChoices, type PeriodEntry } from './period-entry.ts';

const period = defineModel<PeriodEntry>({ required: true });
const [lengths, zones] = [lengthChoices(period.value.days), zoneChoices(period.value.timeZone)];
</script>

<template>
  <div class="columns">
    <TextField v-model="period.start" type="date" label="First day" :error="dateError(period.start)" />
    <SelectField v-model="period.days" label="Planned at a time" :choices="lengths" />
  </div>
  <SelectField
    v-model="period.timeZone"
    label="Time zone"
    hint="So that a night over a clock change counts its real hours."
    :choices="zones"
  />
</template>
