<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { ValueOf } from '../../../src-shared/contract/contract.ts';
import { listsChanges, PAPERS, type ExportFormat } from '../../../src-shared/files/export-formats.ts';
import { fromBase64 } from '../../api/base64.ts';
import { ask } from '../../api/client.ts';
import { transport } from '../../api/transport.ts';
import AppNotice from '../../ui/AppNotice.vue';
import { choicesOf, plainChoices, type Choice } from '../../ui/choice.ts';
import FormDialog from '../../ui/FormDialog.vue';
import OptionCard from '../../ui/OptionCard.vue';
import SelectField from '../../ui/SelectField.vue';
import { spanWords } from '../../ui/text.ts';
import { useToasts } from '../../ui/toasts.ts';
import { useWeek } from '../week/store.ts';
import { FORMAT_OFFERS, localPaper, localSeparator } from './formats.ts';

const SEPARATORS: Choice<',' | ';'>[] = [
  { value: ',', label: 'Commas' },
  { value: ';', label: 'Semicolons' },
];

const emit = defineEmits<{ close: [] }>();
const week = useWeek();
const format = ref<ExportFormat>('xlsx');
const person = ref<string>();
const [paper, separator] = [ref(localPaper()), ref(localSeparator())];
/** A file that came with warnings waits here until they have been read. */
const held = ref<ValueOf<'export.file'>>();

const people: Choice<string | undefined>[] = [
  { value: undefined, label: 'Everyone' },
  ...choicesOf(week.problem.employees),
];
const asks = computed(() => FORMAT_OFFERS.find((offer) => offer.format === format.value)?.asks ?? []);
const isBarred = (one: ExportFormat): boolean => listsChanges(one) && !week.status.published;
watch([format, person, paper, separator], () => (held.value = undefined));

async function save(): Promise<void> {
  const options = {
    person: asks.value.includes('person') ? person.value : undefined,
    paper: paper.value,
    separator: separator.value,
  };
  const file =
    held.value ??
    (await week.inTurn(() =>
      ask('export.file', { weekId: week.status.id, format: format.value, ...options }),
    ));
  if (file.warnings.length > 0 && !held.value) return void (held.value = file);
  if (!(await transport.saveFile({ name: file.name, bytes: fromBase64(file.base64) }))) return;
  useToasts().say(`Exported ${file.name}`);
  emit('close');
}
</script>

<template>
  <FormDialog
    title="Export"
    :lead="`${week.problem.name}, ${spanWords(week.problem)}`"
    size="medium"
    :action="held ? 'Export anyway' : 'Export'"
    :submit="save"
    stays
    @close="emit('close')"
  >
    <div class="two-up" role="radiogroup" aria-label="Format">
      <OptionCard
        v-for="offer in FORMAT_OFFERS"
        :key="offer.format"
        :title="offer.title"
        :text="isBarred(offer.format) ? 'Once the week has been published.' : offer.text"
      >
        <template #input>
          <input
            v-model="format"
            type="radio"
            name="format"
            :value="offer.format"
            :disabled="isBarred(offer.format)"
          />
        </template>
      </OptionCard>
    </div>
    <div class="two-up options">
      <SelectField v-if="asks.includes('person')" v-model="person" label="Whose shifts" :choices="people" />
      <SelectField
        v-if="asks.includes('paper')"
        v-model="paper"
        label="Paper"
        :choices="plainChoices(PAPERS)"
      />
      <SelectField
        v-if="asks.includes('separator')"
        v-model="separator"
        label="Separated by"
        :choices="SEPARATORS"
      />
    </div>
    <AppNotice v-for="warning in held?.warnings" :key="warning" tone="warning" role="alert">
      {{ warning }}.
    </AppNotice>
  </FormDialog>
</template>

<style scoped>
/* Keeps its height with no fields, so that the dialog does not jump under the pointer. */
.options {
  min-height: 56px;
}
</style>
