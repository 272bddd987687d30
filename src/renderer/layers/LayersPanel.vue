<script setup lang="ts">
import { Earth, Plus } from 'lucide-vue-next';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { projectionOfLayer } from '../../core/document/layer-map';
import { geographicNames } from '../../core/place/geographic-names';
import { movesAfar, PASS_KINDS } from '../../core/passes/pass-table';
import CommandButton from '../commands/CommandButton.vue';
import { describedEntries } from '../commands/command-table';
import { workspace } from '../connection';
import DropMenu from '../controls/DropMenu.vue';
import PanelSection from '../panels/PanelSection.vue';
import { useLayers } from '../state/layers';
import { columnsOf, holdsNumbers } from '../sync/graph';
import { layerRows } from './layer-tree';
import LayerItem from './LayerItem.vue';

const { state, call } = workspace;
const list = useTemplateRef('list');
const adding = ref(false);
const layers = useLayers();
const globe = computed(() =>
  geographicNames(
    columnsOf('nodes')
      .filter(holdsNumbers)
      .map(({ name }) => name),
  ),
);
const rows = computed(() => layerRows(state.layers));
const passes = computed(() =>
  [false, true].map((moves) => describedEntries(...PASS_KINDS.filter((kind) => movesAfar(kind) === moves))),
);

function isMap({ id }: { id: number }): boolean {
  return projectionOfLayer(state.layers, id) !== undefined;
}

async function step(event: KeyboardEvent, by: number): Promise<void> {
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('.layer-name')];
  const from = buttons.indexOf(event.target as HTMLElement);
  if (from < 0 || !rows.value[from + by]) return;
  event.preventDefault();
  buttons[from + by].focus();
  await call.showLayer({ layerId: rows.value[from + by].layer.id });
}

async function branch(layerId: number): Promise<void> {
  await call.showLayer({ layerId });
  adding.value = true;
}

/** Scrolls the list alone: `scrollIntoView` would also move the panel, and with it a slider that is being dragged. */
function revealActive(): void {
  const row = list.value?.querySelector<HTMLElement>('.active');
  list.value?.scrollTo({ top: (row?.offsetTop ?? 0) - list.value.clientHeight / 2 });
}

watch(() => state.layers.length, revealActive, { flush: 'post' });
</script>

<template>
  <PanelSection title="Layers">
    <template #actions>
      <DropMenu v-model:open="adding" :groups="passes">
        <button class="button quiet small link"><Plus aria-hidden="true" />Add layer</button>
      </DropMenu>
    </template>
    <ul ref="list" class="layers" aria-label="Layers" @keydown.up="step($event, -1)" @keydown.down="step($event, 1)">
      <LayerItem v-for="row in rows" :key="row.layer.id" v-bind="row" @branch="branch(row.layer.id)" />
    </ul>
    <div class="row wrap quick">
      <CommandButton id="even" look="outlined" />
      <CommandButton id="clusters" look="outlined" />
      <button
        v-if="globe && !state.layers.some(isMap)"
        class="button small"
        @click="layers.add({ kind: 'place', ...globe })"
      >
        <Earth aria-hidden="true" />Show on a map
      </button>
    </div>
  </PanelSection>
</template>

<style scoped>
.layers {
  position: relative;
  max-height: 225px;
  margin: 0 -4px;
  overflow-y: auto;
}

.quick > * {
  flex: auto;
}

@container (max-width: 260px) {
  .quick :deep(.lucide) {
    display: none;
  }
}
</style>
