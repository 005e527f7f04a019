<script setup lang="ts">
import AppDialog from '../../ui/AppDialog.vue';
import { useDialogs } from '../../ui/dialogs.ts';
import { useWeek } from '../week/store.ts';
import RuleDialog from './RuleDialog.vue';
import { startersFor, type Starter } from './starters.ts';

const emit = defineEmits<{ close: [] }>();
const topics = startersFor(useWeek().problem);

function choose({ rule }: Starter): void {
  emit('close');
  useDialogs().open(RuleDialog, { rule });
}
</script>

<template>
  <AppDialog
    title="Add a rule"
    lead="Choose the nearest. You can change it in the next step."
    size="medium"
    @close="emit('close')"
  >
    <div class="two-up topics">
      <section v-for="(starters, topic) in topics" :key="topic">
        <h3 class="menu-label">{{ topic }}</h3>
        <button
          v-for="starter in starters"
          :key="starter.label"
          type="button"
          class="menu-item"
          @click="choose(starter)"
        >
          {{ starter.label }}
        </button>
      </section>
    </div>
  </AppDialog>
</template>

<style scoped>
.topics {
  gap: 12px 20px;
  margin: 0 -8px;
}

.menu-item:hover {
  background: var(--hover);
}
</style>
