<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import { useSelection } from '../state/selection';

const selection = useSelection();
</script>

<template>
  <div class="row wrap actions">
    <CommandButton id="focus" look="outlined" />
    <CommandButton v-if="selection.count === 2" id="path" look="outlined" />
    <div class="row icons">
      <CommandButton id="fly" />
      <CommandButton id="select-neighbours" />
      <CommandButton id="filter-neighbourhood" />
      <CommandButton :id="selection.allPinned ? 'unpin' : 'pin'" />
      <CommandButton id="set-value" />
      <CommandButton v-if="selection.count > 1" id="merge" />
      <CommandButton id="delete" />
    </div>
  </div>
</template>

<style scoped>
.icons {
  gap: 0;
}
</style>
