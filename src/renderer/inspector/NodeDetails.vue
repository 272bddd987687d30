<script setup lang="ts">
import { computed } from 'vue';
import { LABEL } from '../../core/graph/graph';
import { hexOf } from '../../core/scene/colour/colour';
import { workspace } from '../connection';
import { cellText, fullText } from '../controls/cell-text';
import { counted, formatCount } from '../controls/numbers';
import EditableValue from '../editing/EditableValue.vue';
import { useSelection } from '../state/selection';
import { useScene } from '../state/scene';
import { useNodeAnswer } from '../sync/answer';
import { columnCalled, dataVersion } from '../sync/graph';
import { useTable } from '../table/store';
import NodeList from './NodeList.vue';

/** A hub's further neighbours are left to the table, which pages and sorts them. */
const MOST_NEIGHBOURS = 1000;

const props = defineProps<{ node: number }>();
const selection = useSelection();
const picture = useScene();
const table = useTable();
const details = useNodeAnswer(
  () => ({ node: props.node, version: dataVersion() }),
  ({ node }) => workspace.call.inspect({ node, limit: MOST_NEIGHBOURS }),
);
/** A graph that has only ids gets labels with the first name that is typed. */
const nameColumn = computed(
  () =>
    workspace.state.graph?.nameColumn ?? (workspace.state.appearance?.nodes.label.kind === 'id' ? undefined : LABEL),
);

function textOf(name: string | undefined): string {
  const value = details.value?.attributes.find((attribute) => attribute.name === name)?.value;
  return name === undefined || value === undefined ? '' : fullText(columnCalled('nodes', name), value);
}
</script>

<template>
  <template v-if="details">
    <h3 class="row name selectable" :aria-label="details.label">
      <span class="swatch" :style="{ background: hexOf(picture.scene?.nodes.colours[details.node] ?? 0) }" />
      <EditableValue
        :key="details.node"
        :node="details.node"
        :column="nameColumn"
        :text="textOf(nameColumn) || details.id"
        ><span class="short">{{ details.label }}</span></EditableValue
      >
    </h3>
    <slot />
    <dl class="attributes selectable">
      <dt>id</dt>
      <dd class="short">{{ details.id }}</dd>
      <template v-for="{ name, value } in details.attributes" :key="name">
        <dt class="clip" :title="name">{{ name }}</dt>
        <dd :title="String(value)">
          <EditableValue :key="details.node" :node="details.node" :column="name" :text="textOf(name)"
            ><span class="short">{{ cellText(columnCalled('nodes', name), value) }}</span></EditableValue
          >
        </dd>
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
