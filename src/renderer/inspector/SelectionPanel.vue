<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import { counted } from '../controls/numbers';
import PanelSection from '../panels/PanelSection.vue';
import { useSelection } from '../state/selection';
import { useView } from '../state/view';
import { workspace } from '../connection';
import { useAnswer } from '../sync/answer';
import NodeDetails from './NodeDetails.vue';
import NodeList from './NodeList.vue';
import SelectionActions from './SelectionActions.vue';
import { MOST_NAMED, namesOf } from '../state/node-names';

const selection = useSelection();
const view = useView();
const listed = useAnswer(
  () =>
    selection.count > 1
      ? { graphId: workspace.state.graph?.id, nodes: Array.from(selection.nodes.subarray(0, MOST_NAMED)) }
      : null,
  ({ nodes }) => namesOf(nodes),
);
</script>

<template>
  <PanelSection title="Selection">
    <template #actions><CommandButton v-if="selection.count > 0" id="select-none" class="small" /></template>
    <p v-if="selection.count === 0" class="hint">Click a node or search for one. Shift-drag selects several.</p>
    <NodeDetails v-else-if="selection.count === 1" :node="selection.nodes[0]"><SelectionActions /></NodeDetails>
    <template v-else>
      <h3>{{ counted(selection.count, 'node') }} selected</h3>
      <SelectionActions />
      <template v-if="selection.path.length > 0">
        <h3>Shortest path: {{ counted(selection.path.length - 1, 'step') }}</h3>
        <NodeList label="Path" :nodes="selection.path" @pick="view.canvas?.flyTo([$event])" />
      </template>
      <NodeList v-else-if="listed" label="Selected nodes" :nodes="listed" @pick="selection.goTo" />
    </template>
  </PanelSection>
</template>
