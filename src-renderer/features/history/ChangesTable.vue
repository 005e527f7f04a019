<script setup lang="ts">
import { computed } from 'vue';
import { formatDate } from '../../../src-shared/domain/calendar.ts';
import { periodOf } from '../../../src-shared/domain/period.ts';
import { diffRosters, type Assignment } from '../../../src-shared/domain/roster.ts';
import { shiftLook, type ShiftLook } from '../../../src-shared/domain/shift-look.ts';
import type { Week } from '../../../src-shared/planning/week.ts';
import ShiftCode from '../../ui/ShiftCode.vue';
import ShowMore from '../../ui/ShowMore.vue';
import { peopleOf } from '../timetable/rows.ts';
import { Assignments } from '../timetable/sheet.ts';
import { namer } from './changed-days.ts';

interface Entry {
  tag: 'del' | 'ins' | 'span';
  look: ShiftLook;
  /** Given only where the shift stays and the task is what changes. */
  task?: string;
  words: string;
}

const VERBS = { del: 'Taken away: ', ins: 'Given: ', span: '' };

/** The lines of the people whom a change touches, with what goes struck through and what comes marked. */
const { before, after } = defineProps<{ before: Week; after: Week }>();
const name = computed(() => namer([after.problem, before.problem]));
const dates = computed(() =>
  [...new Set([before, after].flatMap(({ problem }) => periodOf(problem).dates))].sort(),
);
const changes = computed(() => diffRosters(before.assignments, after.assignments));
const indexes = computed(() =>
  [changes.value.removed, changes.value.added, after.assignments].map((some) => new Assignments(some)),
);
const people = computed(() => {
  const touched = new Set([...changes.value.removed, ...changes.value.added].map(({ employee }) => employee));
  return peopleOf([after.problem, before.problem])
    .map(({ id }) => id)
    .filter((id) => touched.has(id));
});

function entriesAt(employee: string, date: string): Entry[] {
  const [removed, added, worked] = indexes.value;
  const entry = (tag: Entry['tag'], { shift, task }: Assignment): Entry => {
    const look = shiftLook((tag === 'del' ? before : after).problem, shift);
    const isRetasked = [removed, added].every((some) => some.at({ employee, date, shift }).length > 0);
    return {
      tag,
      look,
      task: isRetasked ? name.value('tasks', task) : undefined,
      words: `${VERBS[tag]}${look.name}, ${name.value('tasks', task)}`,
    };
  };
  return [
    ...removed.at({ employee, date }).map((one) => entry('del', one)),
    ...worked.at({ employee, date }).map((one) => entry(added.has(one) ? 'ins' : 'span', one)),
  ];
}
</script>

<template>
  <div class="card changes" tabindex="0" role="group" aria-label="Changes by person and day">
    <ShowMore v-slot="{ shown }" :items="people" :step="40">
      <table class="table" :style="{ '--day': `${80 / dates.length}%` }">
        <thead>
          <tr>
            <th scope="col">Person</th>
            <th v-for="date in dates" :key="date" scope="col" class="day">
              {{ formatDate(date).split(' ').slice(0, 2).join(' ') }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="employee in shown" :key="employee">
            <th scope="row" class="person">{{ name('employees', employee) }}</th>
            <td v-for="date in dates" :key="date" class="day">
              <component
                :is="tag"
                v-for="({ tag, look, task, words }, index) in entriesAt(employee, date)"
                :key="index"
                class="entry"
                :title="words"
              >
                <ShiftCode :look aria-hidden="true" />
                <span v-if="task" class="task" aria-hidden="true">{{ task }}</span>
                <span class="visually-hidden">{{ words }}</span>
              </component>
            </td>
          </tr>
        </tbody>
      </table>
    </ShowMore>
  </div>
</template>

<style scoped>
.changes {
  overflow-x: auto;
}

.person {
  white-space: nowrap;
}

.changes .table .day {
  width: var(--day);
  padding-inline: 4px;
  border-left: 1px solid var(--line);
  text-align: center;
  white-space: nowrap;
}

.entry {
  display: inline-flex;
  align-items: center;

  margin: 0 1px;
  padding: 2px;
  border-radius: 6px;
  font-weight: 700;
  text-decoration: none;
  vertical-align: middle;
}

:is(del, ins).entry {
  padding-left: 5px;
  box-shadow: inset 0 0 0 1px currentColor;
}

del {
  background: var(--danger-tint);
  color: var(--danger);
}

del::before {
  content: '−' / '';
}

:is(del, ins) > :first-child {
  min-width: 18px;
  background: none;
  color: inherit;
}

del > :first-child {
  text-decoration: line-through;
}

ins {
  background: var(--success-tint);
  color: var(--success);
}

ins::before {
  content: '+' / '';
}

.entry:has(.task) {
  display: flex;
  margin: 2px 0;
}

.task {
  padding-right: 3px;
  font-size: var(--text-xs);
  font-weight: 450;
}
</style>
