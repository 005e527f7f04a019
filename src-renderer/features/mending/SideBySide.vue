<script setup lang="ts">
import { computed } from 'vue';
import { nameOf, type Employee } from '../../../src-shared/domain/problem.ts';
import { listWords } from '../../../src-shared/domain/words.ts';
import { choicesOf } from '../../ui/choice.ts';
import ChipsField from '../../ui/ChipsField.vue';
import { nameError } from '../../ui/entries.ts';
import TextField from '../../ui/TextField.vue';
import AvailabilityTable from '../staff/AvailabilityTable.vue';
import ContractField from '../staff/ContractField.vue';
import GroupsField from '../staff/GroupsField.vue';
import { contractWords, entryOf, skillWords, type PersonEntry } from '../staff/person-entry.ts';
import { useWeek } from '../week/store.ts';

const { leaver } = defineProps<{ leaver: Employee }>();
const newcomer = defineModel<PersonEntry>({ required: true });
const { problem } = useWeek();
const lostSkills = computed(() =>
  skillWords(
    problem,
    leaver.tasks.filter((task) => !newcomer.value.tasks.includes(task)),
  ),
);
</script>

<template>
  <div class="card pair">
    <table class="table">
      <thead>
        <tr>
          <td />
          <th scope="col">Leaver</th>
          <th scope="col">Newcomer</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row" class="field-label">Name</th>
          <td>
            <strong>{{ nameOf(leaver) }}</strong>
          </td>
          <td>
            <TextField
              v-model="newcomer.name"
              label="Newcomer’s name"
              bare
              placeholder="The newcomer’s name"
              :error="nameError(newcomer.name)"
            />
          </td>
        </tr>
        <tr>
          <th scope="row" class="field-label">Skills</th>
          <td>{{ skillWords(problem, leaver.tasks).join(', ') }}</td>
          <td>
            <ChipsField
              v-model="newcomer.tasks"
              label="Skills"
              bare
              :choices="choicesOf(problem.tasks)"
              :hint="
                lostSkills.length > 0 ? `Others will have to take over ${listWords(lostSkills)}.` : undefined
              "
              :error="newcomer.tasks.length === 0 && 'Choose at least one skill.'"
            />
          </td>
        </tr>
        <tr>
          <th scope="row" class="field-label">Groups</th>
          <td>{{ leaver.groups.join(', ') || 'None' }}</td>
          <td><GroupsField v-model="newcomer.groups" bare /></td>
        </tr>
        <tr>
          <th scope="row" class="field-label">Contract</th>
          <td>{{ contractWords(leaver) }}</td>
          <td><ContractField v-model="newcomer.hours" bare class="hours" /></td>
        </tr>
        <tr>
          <th scope="row" class="field-label">Availability</th>
          <td class="top">
            <AvailabilityTable :model-value="entryOf(problem, leaver).availability" readonly />
          </td>
          <td class="top"><AvailabilityTable v-model="newcomer.availability" /></td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.pair {
  overflow: clip;
}

.pair > .table {
  table-layout: fixed;
}

thead td {
  width: 104px;
  height: 32px;
  border: 0;
  background: var(--surface-sunken);
}

thead th:nth-child(2) {
  width: 40%;
}

.pair tbody td {
  padding-block: 5px;
}

.top {
  vertical-align: top;
}

.hours {
  width: 160px;
}
</style>
