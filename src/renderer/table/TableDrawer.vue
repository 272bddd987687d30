<script setup lang="ts">
import { PencilLine, X } from 'lucide-vue-next';
import { ref } from 'vue';
import CheckBox from '../controls/CheckBox.vue';
import { SUBJECT_CHOICES } from '../controls/choice';
import DropMenu from '../controls/DropMenu.vue';
import IconButton from '../controls/IconButton.vue';
import { counted } from '../controls/numbers';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import { usePanels } from '../state/panels';
import DataGrid from './DataGrid.vue';
import { useTable } from './store';
import { tableMenu } from './table-menus';

const table = useTable();
const panels = usePanels();
const total = ref(0);
</script>

<template>
  <div class="drawer">
    <div class="row bar">
      <SegmentedChoice v-model="table.subject" label="Table of" :choices="SUBJECT_CHOICES" />
      <CheckBox v-model="table.onlySelected" class="figures" :disabled="!table.canSingleOut">Selection only</CheckBox>
      <DropMenu :groups="tableMenu(total)">
        <button
          class="button quiet small link"
          aria-label="Edit the table"
          title="Double-click a cell to change its value"
        >
          <PencilLine aria-hidden="true" />Edit
        </button>
      </DropMenu>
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
