<script setup lang="ts">
import { legendLine, pageTables } from '../../../src-shared/files/pages.ts';
import { usePrint } from './print.ts';

const printer = usePrint();
</script>

<template>
  <Teleport v-if="printer.wall" to="body">
    <div class="print-pages">
      <table
        v-for="({ title, subtitle, header, rows, byPerson }, page) in pageTables(printer.wall)"
        :key="page"
      >
        <colgroup>
          <col class="print-names" />
          <col :span="header.length - (byPerson ? 2 : 1)" />
          <col v-if="byPerson" class="print-hours" />
        </colgroup>
        <thead>
          <tr>
            <td :colspan="header.length" class="print-title">
              <strong>{{ title }}</strong> {{ subtitle }}
              <div v-if="byPerson">
                <span
                  v-for="entry in printer.wall.legend"
                  :key="entry.code"
                  :style="{ background: entry.fill }"
                  >{{ legendLine(entry) }}</span
                >
              </div>
            </td>
          </tr>
          <tr>
            <th v-for="({ lines, fill }, column) in header" :key="column" :style="{ background: fill }">
              {{ lines.join('\n') }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(cells, row) in rows" :key="row">
            <td
              v-for="({ lines, fill }, column) in cells"
              :key="column"
              dir="auto"
              :style="{ background: fill }"
            >
              {{ lines.join('\n') }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </Teleport>
</template>

<style src="./print.css"></style>
