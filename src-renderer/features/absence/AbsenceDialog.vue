<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { IsoDate } from '../../../src-shared/domain/calendar.ts';
import { listWords, shiftWords } from '../../../src-shared/domain/words.ts';
import { shiftsLost } from '../../../src-shared/planning/absence.ts';
import AppNotice from '../../ui/AppNotice.vue';
import { useDialogs } from '../../ui/dialogs.ts';
import { dateError } from '../../ui/entries.ts';
import FormDialog from '../../ui/FormDialog.vue';
import { nameIn } from '../../ui/text.ts';
import TextField from '../../ui/TextField.vue';
import PersonField from '../staff/PersonField.vue';
import { likelyDate } from '../week/likely-date.ts';
import { useWeek } from '../week/store.ts';
import CoverDialog from './CoverDialog.vue';

/** Sickness, or with `leave` a holiday. Either empties the person's shifts and offers cover for them. */
const props = defineProps<{ employee?: string; date?: IsoDate; leave?: boolean }>();
const [store, dialogs] = [useWeek(), useDialogs()];
const person = ref(props.employee ?? '');
const from = ref(props.date ?? likelyDate());
const to = ref(from.value);
watch(from, (now, before) => (to.value === before || to.value < now) && (to.value = now));

const toError = computed(() => dateError(to.value, { notBefore: from.value }));
const lost = computed(() =>
  person.value && !dateError(from.value) && !toError.value
    ? shiftsLost(store.week, person.value, from.value, to.value)
    : undefined,
);

async function submit(): Promise<void> {
  const shifts = lost.value ?? [];
  const dates = { from: from.value, to: to.value };
  const name = nameIn(store.period.employees, person.value);
  if (props.leave) {
    const emptied = shifts.map((assignment) => ({ kind: 'unassign' as const, assignment }));
    await store.edit(
      [{ kind: 'addRules', rules: [{ kind: 'leave', who: [person.value], ...dates }] }, ...emptied],
      `Leave for ${name}`,
    );
  } else await store.edit({ kind: 'markSick', employee: person.value, ...dates });
  if (shifts.length === 0) return;
  dialogs.open(CoverDialog, {
    title: `Cover for ${name}`,
    shifts: shifts.map(({ date, shift, task }) => ({ date, shift, task })),
    lost: shifts,
  });
}
</script>

<template>
  <FormDialog
    :title="leave ? 'Add leave' : 'Mark someone sick'"
    :action="leave ? 'Add leave' : 'Mark sick'"
    :submit
  >
    <PersonField v-model="person" label="Person" />
    <div class="columns">
      <TextField v-model="from" type="date" label="First day off" :error="dateError(from)" />
      <TextField v-model="to" type="date" label="Last day off" :error="toError" />
    </div>
    <AppNotice v-if="lost?.length" tone="warning">
      This takes them off
      {{ listWords(lost.map(({ date, shift }) => shiftWords(store.period.shiftAt(date, shift)))) }}. You will
      see who could cover.
    </AppNotice>
    <AppNotice v-else-if="lost">They have no shifts on these days in this roster.</AppNotice>
  </FormDialog>
</template>
