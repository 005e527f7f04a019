<script setup lang="ts">
import { DropdownMenuItem } from 'reka-ui';
import type { Component } from 'vue';

const { icon = undefined, keys = undefined } = defineProps<{
  icon?: Component;
  keys?: string;
  disabled?: boolean;
}>();
const emit = defineEmits<{ select: [] }>();
</script>

<template>
  <DropdownMenuItem class="menu-item" :disabled @select="emit('select')">
    <component :is="icon" v-if="icon" />
    <span class="grow row"><slot /></span>
    <kbd v-if="keys" aria-hidden="true">{{ keys }}</kbd>
  </DropdownMenuItem>
</template>
