<script setup lang="ts">
import { ChartColumn, Component as Piece, Download, Network, Plus, Tags, Waypoints } from 'lucide-vue-next';
import { computed } from 'vue';
import { ANALYSES, isQuantity } from '../../core/analysis/analysis-table';
import type { Subject } from '../../core/analysis/filter';
import { isComputed } from '../analyses/available';
import { COMMANDS, entryOf } from '../commands/command-table';
import { workspace } from '../connection';
import DropMenu from '../controls/DropMenu.vue';
import type { MenuEntry, MenuGroups } from '../controls/menu-entry';
import { useLayers } from '../state/layers';
import PanelSection from '../panels/PanelSection.vue';
import { columnsOf } from '../sync/graph';
import FilterCard from './FilterCard.vue';
import { useFilters } from '../state/filters';

const { state, call } = workspace;
const filters = useFilters();
const layers = useLayers();

function attributeEntries(subject: Subject): MenuEntry[] {
  return columnsOf(subject).map((column) => {
    const quantity = isQuantity(column);
    return {
      label: subject === 'edges' ? `Edges: ${column.name}` : column.name,
      icon: quantity ? ChartColumn : Tags,
      run: () => (quantity ? filters.addRange : filters.addCategory)({ subject, column: column.name }),
    };
  });
}

/** Degree is the commonest thing to filter by, so it is offered before it is worked out. */
async function addDegreeRange(): Promise<void> {
  await filters.addRange({ subject: 'nodes', column: await call.analyse({ name: 'degree' }) });
}

const menu = computed<MenuGroups>(() => [
  [
    { label: 'Largest component', icon: Piece, run: () => filters.add({ kind: 'largest-component', enabled: true }) },
    { ...entryOf(COMMANDS['filter-neighbourhood']), label: 'Neighbourhood of the selection', icon: Waypoints },
  ],
  [
    ...(isComputed('degree') ? [] : [{ label: ANALYSES.degree.column, icon: ChartColumn, run: addDegreeRange }]),
    ...attributeEntries('nodes'),
  ],
  attributeEntries('edges'),
]);
const narrowed = computed(
  () => state.shown.nodeCount !== state.graph?.nodeCount || state.shown.edgeCount !== state.graph.edgeCount,
);
</script>

<template>
  <PanelSection title="Filters">
    <template #actions>
      <DropMenu :groups="menu">
        <button class="button quiet small link"><Plus aria-hidden="true" />Add filter</button>
      </DropMenu>
    </template>
    <p v-if="filters.current.length === 0" class="hint">Everything is shown. Add a filter, or click the legend.</p>
    <FilterCard v-for="(filter, index) in filters.current" :key="index" :filter />
    <div v-if="narrowed && state.shown.nodeCount > 0" class="row wrap">
      <button class="button small rest" @click="layers.add({ kind: 'layout' })">
        <Network aria-hidden="true" />Lay out what is left
      </button>
      <button class="button small" @click="COMMANDS.export.run()"><Download aria-hidden="true" />Export</button>
    </div>
  </PanelSection>
</template>

<style scoped>
.rest {
  flex: auto;
}
</style>
