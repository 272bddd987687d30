<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import { counted } from '../controls/numbers';
import PanelSection from '../panels/PanelSection.vue';
import { useSelection } from '../state/selection';
import { usePath } from '../state/path';
import { workspace } from '../connection';
import { useAnswer } from '../sync/answer';
import NodeDetails from './NodeDetails.vue';
import NodeList from './NodeList.vue';
import PathDetails from './PathDetails.vue';
import SelectionActions from './SelectionActions.vue';
import { MOST_NAMED, namesOf } from '../state/node-names';

const selection = useSelection();
const path = usePath();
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
      <PathDetails v-if="path.ends" />
      <NodeList v-else-if="listed" label="Selected nodes" :nodes="listed" @pick="selection.goTo" />
    </template>
  </PanelSection>
</template>
