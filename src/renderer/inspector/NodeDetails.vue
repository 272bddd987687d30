<script setup lang="ts">
import { hexOf } from '../../core/scene/colour/colour';
import { workspace } from '../connection';
import { counted, formatCount, formatValue } from '../controls/numbers';
import { useSelection } from '../state/selection';
import { useScene } from '../state/scene';
import { useAnswer } from '../sync/answer';
import { dataVersion } from '../sync/graph';
import { useTable } from '../table/store';
import NodeList from './NodeList.vue';

/** A hub's further neighbours are left to the table, which pages and sorts them. */
const MOST_NEIGHBOURS = 1000;

const props = defineProps<{ node: number }>();
const selection = useSelection();
const picture = useScene();
const table = useTable();
const details = useAnswer(
  () => ({ node: props.node, version: dataVersion() }),
  ({ node }) => workspace.call.inspect({ node, limit: MOST_NEIGHBOURS }),
);
</script>

<template>
  <template v-if="details">
    <h3 class="row name selectable">
      <span class="swatch" :style="{ background: hexOf(picture.scene?.nodes.colours[details.node] ?? 0) }" />
      <span class="short">{{ details.label }}</span>
    </h3>
    <slot />
    <dl class="attributes selectable">
      <dt>id</dt>
      <dd class="short">{{ details.id }}</dd>
      <template v-for="{ name, value } in details.attributes" :key="name">
        <dt class="clip" :title="name">{{ name }}</dt>
        <dd class="short" :title="String(value)">{{ formatValue(value) }}</dd>
      </template>
    </dl>
    <h3>{{ counted(details.degree, 'neighbour') }}</h3>
    <NodeList v-if="details.degree > 0" label="Neighbours" :nodes="details.neighbours" @pick="selection.goTo" />
    <p v-if="details.degree > details.neighbours.length" class="hint">
      These are the {{ formatCount(details.neighbours.length) }} best connected.
      <button class="link" @click="table.showEdgesOfSelection()">See all in the table</button>
    </p>
  </template>
</template>

<style scoped>
.name {
  gap: 8px;
  font-size: 15px;
}

.short {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 4;
}

.attributes {
  display: grid;
  grid-template-columns: fit-content(55%) minmax(0, 1fr);
  gap: 3px 14px;
}

dt {
  color: var(--muted);
}
</style>
