<script setup lang="ts">
import { LIMITS } from '../../src-shared/domain/limits.ts';
import FormField, { type FieldProps } from './FormField.vue';

const {
  type = 'text',
  placeholder = undefined,
  rows = undefined,
} = defineProps<FieldProps & { type?: 'text' | 'search' | 'date'; placeholder?: string; rows?: number }>();
const text = defineModel<string>({ required: true });
</script>

<template>
  <FormField v-slot="{ control }" :label :bare :hint :error>
    <textarea v-if="rows" v-model="text" v-bind="control" class="input" :rows :placeholder />
    <input
      v-else
      v-model="text"
      v-bind="control"
      class="input"
      :type
      :placeholder
      :maxlength="LIMITS.textLength"
      autocomplete="off"
    />
  </FormField>
</template>
