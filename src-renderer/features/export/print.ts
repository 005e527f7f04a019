import { defineStore } from 'pinia';
import { nextTick, shallowRef } from 'vue';
import { wallOf, type Wall } from '../../../src-shared/files/wall.ts';
import { transport } from '../../api/transport.ts';
import { useToasts } from '../../ui/toasts.ts';
import { useWeek } from '../week/store.ts';

/** The timetable draws only what is in view, so printing lays the whole week out anew, for as long as it takes. */
export const usePrint = defineStore('print', () => {
  const week = useWeek();
  const wall = shallowRef<Wall>();

  function layOut(): void {
    wall.value = week.isOpen ? wallOf(week.problem, week.week.assignments) : undefined;
  }

  async function print(): Promise<void> {
    layOut();
    await nextTick();
    await transport.print().catch(useToasts().fail);
  }

  // A browser's own Print command should give the same pages.
  window.addEventListener('beforeprint', layOut);
  window.addEventListener('afterprint', () => (wall.value = undefined));

  return { wall, print };
});
