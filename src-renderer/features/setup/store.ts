import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import type { Problem } from '../../../src-shared/domain/problem.ts';
import type { ScreenId } from '../shell/screens.ts';
import { useShell } from '../shell/store.ts';
import { useWeek } from '../week/store.ts';

interface Step {
  screen: ScreenId;
  label: string;
  isDone(problem: Problem): boolean;
}

export const STEPS: readonly Step[] = [
  {
    screen: 'shifts',
    label: 'Shifts and tasks',
    isDone: (one) => one.shiftTypes.length > 0 && one.tasks.length > 0,
  },
  { screen: 'staff', label: 'Staff', isDone: ({ employees }) => employees.length > 0 },
  { screen: 'demand', label: 'Demand', isDone: ({ cover }) => cover.length > 0 },
  { screen: 'rules', label: 'Rules', isDone: ({ rules }) => rules.length > 0 },
];

/** Leads through the ordinary screens in the order that a new unit needs them. */
export const useSetup = defineStore('setup', () => {
  const [shell, store] = [useShell(), useWeek()];
  const guidedUnit = ref<number>();
  /** The first step without which there is nothing to roster. Rules may be left out. */
  const lacking = computed(() =>
    store.isOpen ? STEPS.slice(0, -1).find((step) => !step.isDone(store.problem)) : undefined,
  );
  const isGuiding = computed(() => store.isOpen && guidedUnit.value === store.status.unitId);

  function begin(): void {
    guidedUnit.value = store.status.unitId;
    shell.screen = (lacking.value ?? STEPS[0]).screen;
  }

  function finish(): void {
    guidedUnit.value = undefined;
    shell.screen = 'timetable';
  }

  return { lacking, isGuiding, begin, finish };
});
