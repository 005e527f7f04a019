<script setup lang="ts">
import AppPage from '../../ui/AppPage.vue';
import ShiftTypeList from './ShiftTypeList.vue';
import TaskList from './TaskList.vue';
</script>

<template>
  <AppPage title="Shifts and tasks" lead="When people work, and what they do there.">
    <div class="pair">
      <ShiftTypeList />
      <TaskList />
    </div>
  </AppPage>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 3fr);
  align-items: start;
  gap: 14px;
}
</style>
