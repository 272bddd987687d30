<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { ref } from 'vue';
import CheckBox from '../controls/CheckBox.vue';
import { SUBJECT_CHOICES } from '../controls/choice';
import IconButton from '../controls/IconButton.vue';
import { counted } from '../controls/numbers';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import { usePanels } from '../state/panels';
import DataGrid from './DataGrid.vue';
import { useTable } from './store';

const table = useTable();
const panels = usePanels();
const total = ref(0);
</script>

<template>
  <div class="drawer">
    <div class="row bar">
      <SegmentedChoice v-model="table.subject" label="Table of" :choices="SUBJECT_CHOICES" />
      <CheckBox v-model="table.onlySelected" class="figures" :disabled="!table.canSingleOut">Selection only</CheckBox>
      <span class="grow" />
      <span class="hint clip">{{ counted(total, 'row') }}</span>
      <IconButton class="small" :icon="X" label="Close table" @click="panels.open.table = false" />
    </div>
    <DataGrid :key="table.subject" @count="total = $event" />
  </div>
</template>

<style scoped>
.drawer {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.bar {
  gap: 12px;
  padding: 5px 8px;
}
</style>
