<script setup lang="ts">
import { choicesOf } from '../../ui/choice.ts';
import SelectField from '../../ui/SelectField.vue';
import { useWeek } from '../week/store.ts';

defineProps<{ label: string }>();
const person = defineModel<string>({ required: true });
const people = choicesOf(useWeek().problem.employees).sort((first, second) =>
  first.label.localeCompare(second.label),
);
</script>

<template>
  <SelectField v-model="person" :label :choices="people" :error="!person && 'Choose a person.'" />
</template>
