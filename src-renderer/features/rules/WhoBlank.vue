<script setup lang="ts">
import { computed, ref } from 'vue';
import { whoWords } from '../../../src-shared/domain/words.ts';
import { groupsOf } from '../../../src-shared/planning/ids.ts';
import CheckField from '../../ui/CheckField.vue';
import ChipsField from '../../ui/ChipsField.vue';
import { choicesOf, plainChoices } from '../../ui/choice.ts';
import SearchField from '../../ui/SearchField.vue';
import { matches } from '../../ui/text.ts';
import { useWeek } from '../week/store.ts';
import BlankPopover from './BlankPopover.vue';

const who = defineModel<string[] | undefined>({ required: true });
const { problem, period } = useWeek();
const search = ref('');
const everyone = computed({ get: () => !who.value, set: (all) => (who.value = all ? undefined : []) });
const names = computed({ get: () => who.value ?? [], set: (next) => (who.value = next) });
const lists = computed(() =>
  Object.entries({ Groups: plainChoices(groupsOf(problem)), People: choicesOf(problem.employees) })
    .map(([label, all]) => ({ label, choices: all.filter((choice) => matches(choice.label, search.value)) }))
    .filter(({ choices }) => choices.length > 0),
);
</script>

<template>
  <BlankPopover
    label="Who"
    :words="who?.length === 0 ? 'Choose who' : whoWords(period, who)"
    :error="who?.length === 0 && 'Choose someone.'"
  >
    <div class="row">
      <CheckField v-model="everyone" class="grow" label="Everyone" />
      <SearchField v-model="search" label="Find a name" />
    </div>
    <ChipsField v-for="{ label, choices } in lists" :key="label" v-model="names" :label :choices />
  </BlankPopover>
</template>
