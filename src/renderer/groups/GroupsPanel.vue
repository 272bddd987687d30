<script setup lang="ts">
import { computed } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import { counted, formatCount } from '../controls/numbers';
import SelectBox from '../controls/SelectBox.vue';
import PanelSection from '../panels/PanelSection.vue';
import { useGroups } from '../state/groups';
import ChanceNote from './ChanceNote.vue';
import GroupRows from './GroupRows.vue';

const MOST_ROWS = 200;

const groups = useGroups();
const rows = computed(() => groups.list?.groups.slice(0, MOST_ROWS) ?? []);
const choices = computed(() => {
  const names = new Set([...groups.categories.map(({ name }) => name), groups.column ?? '']);
  return [...names].map((name) => ({ value: name, label: name || 'Choose an attribute' }));
});
</script>

<template>
  <PanelSection v-if="groups.column !== undefined || groups.categories.length > 0" title="Groups">
    <template #actions>
      <span v-if="groups.list" class="hint figures total">{{ formatCount(groups.list.total) }}</span>
    </template>
    <div v-if="!groups.collapse" class="row">
      <SelectBox
        aria-label="Group by"
        :choices
        :model-value="groups.column ?? ''"
        @update:model-value="groups.picked = $event"
      />
      <CommandButton id="collapse" look="outlined" />
    </div>
    <ChanceNote />
    <template v-if="groups.list">
      <GroupRows :rows />
      <p v-if="groups.list.total > rows.length" class="hint">
        And {{ counted(groups.list.total - rows.length, 'smaller group') }}.
      </p>
    </template>
  </PanelSection>
</template>

<style scoped>
.total {
  margin-right: 4px;
}
</style>
