<script setup lang="ts">
import { Wrench } from '@lucide/vue';
import type { OpenShift } from '../../../src-shared/planning/cover-candidates.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import { useDialogs } from '../../ui/dialogs.ts';
import MendDialog from '../mending/MendDialog.vue';
import { useWeek } from '../week/store.ts';
import ShiftCover from './ShiftCover.vue';

defineProps<{ title: string; shifts: readonly OpenShift[] }>();
const emit = defineEmits<{ close: [] }>();
const [store, dialogs] = [useWeek(), useDialogs()];

function mend(): void {
  emit('close');
  dialogs.open(MendDialog, {});
}
</script>

<template>
  <AppDialog
    :title
    lead="Best first. Choosing someone changes nothing else in the roster."
    size="medium"
    @close="emit('close')"
  >
    <ShiftCover v-for="(open, index) in shifts" :key="index" :open />
    <template #actions>
      <AppButton v-if="store.review.missing > 0" :icon="Wrench" @click="mend"
        >Mend with the fewest changes…</AppButton
      >
      <span class="grow" />
      <AppButton variant="primary" @click="emit('close')">Done</AppButton>
    </template>
  </AppDialog>
</template>
