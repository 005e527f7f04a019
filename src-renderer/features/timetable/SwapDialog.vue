<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatDate, type IsoDate } from '../../../src-shared/domain/calendar.ts';
import { nameOf } from '../../../src-shared/domain/name.ts';
import type { Employee } from '../../../src-shared/domain/problem.ts';
import { indexOfRoster } from '../../../src-shared/domain/roster-index.ts';
import { shiftLook } from '../../../src-shared/domain/shift-look.ts';
import { applyEdits } from '../../../src-shared/planning/apply-edits.ts';
import type { Edit } from '../../../src-shared/planning/edit-schema.ts';
import AppNotice from '../../ui/AppNotice.vue';
import FormDialog from '../../ui/FormDialog.vue';
import SelectField from '../../ui/SelectField.vue';
import { reviewOf } from '../week/review.ts';
import { useWeek } from '../week/store.ts';

const MOST_FAULTS_SHOWN = 4;

const { employee, date } = defineProps<{ employee: Employee; date: IsoDate }>();
const store = useWeek();
const worked = indexOfRoster(store.week.assignments);
const partners = store.problem.employees
  .filter(({ id }) => id !== employee.id)
  .map((other) => {
    const shifts = worked
      .at({ employee: other.id, date })
      .map(({ shift }) => shiftLook(store.problem, shift).name);
    return { value: other.id, label: `${nameOf(other)} (${shifts.join(', ') || 'off'})` };
  });
const spans = [
  { value: [date], label: `${formatDate(date)} only` },
  { value: store.period.dates.filter((one) => one >= date), label: `From ${formatDate(date)} on` },
  { value: [...store.period.dates], label: 'All days' },
];

const partner = ref('');
const span = ref(0);
const edit = computed((): Edit => ({
  kind: 'swap',
  first: employee.id,
  second: partner.value,
  dates: spans[span.value].value,
}));
const faults = computed(() => {
  if (!partner.value) return undefined;
  const known = new Set(store.review.open.broken.map(({ text }) => text));
  return reviewOf(applyEdits(store.week, [edit.value])).open.broken.filter(({ text }) => !known.has(text));
});
</script>

<template>
  <FormDialog :title="`Swap ${nameOf(employee)} with someone`" action="Swap" :submit="() => store.edit(edit)">
    <SelectField
      v-model="partner"
      label="Swap with"
      :choices="partners"
      :error="!partner && 'Choose a person.'"
    />
    <SelectField v-model="span" label="Days" :choices="spans.map(({ label }, value) => ({ label, value }))" />
    <AppNotice v-if="faults?.length === 0" tone="success">This swap breaks no rule.</AppNotice>
    <AppNotice v-else-if="faults" tone="warning">
      <strong>After this swap:</strong>
      <p v-for="({ text }, index) in faults.slice(0, MOST_FAULTS_SHOWN)" :key="index">{{ text }}.</p>
      <p v-if="faults.length > MOST_FAULTS_SHOWN">And {{ faults.length - MOST_FAULTS_SHOWN }} more.</p>
    </AppNotice>
  </FormDialog>
</template>
