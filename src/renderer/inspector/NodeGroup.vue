<script setup lang="ts">
import { computed } from 'vue';
import { useGroups } from '../state/groups';
import { useScene } from '../state/scene';

const props = defineProps<{ node: number }>();
const groups = useGroups();
const picture = useScene();

const group = computed(() => {
  const named = picture.scene?.groups;
  const at = named && named.column === groups.column ? named.ofNode[props.node] : -1;
  return named?.names[at] === undefined ? undefined : { name: named.names[at], value: named.values[at] };
});
</script>

<template>
  <p v-if="group" class="row hint">
    In
    <button class="link clip" title="Select this group" @click="groups.select(group.value)">{{ group.name }}</button>
  </p>
</template>
