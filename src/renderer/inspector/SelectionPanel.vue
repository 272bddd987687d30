<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import { counted } from '../controls/numbers';
import PanelSection from '../panels/PanelSection.vue';
import { useSelection } from '../state/selection';
import { useGroups } from '../state/groups';
import { usePath } from '../state/path';
import { useNodeAnswer } from '../sync/answer';
import GroupHeading from './GroupHeading.vue';
import NodeDetails from './NodeDetails.vue';
import NodeGroup from './NodeGroup.vue';
import NodeList from './NodeList.vue';
import PathDetails from './PathDetails.vue';
import SelectionActions from './SelectionActions.vue';
import SelectionSummary from './SelectionSummary.vue';
import { MOST_NAMED, namesOf } from '../state/node-names';

/** So few nodes are all in sight in their list. */
const FEW = 7;

const groups = useGroups();
const selection = useSelection();
const path = usePath();
const listed = useNodeAnswer(
  () =>
    selection.count > 1 && !groups.selected
      ? { version: groups.version, nodes: Array.from(selection.nodes.subarray(0, MOST_NAMED)) }
      : null,
  ({ nodes }) => namesOf(nodes),
);
</script>

<template>
  <PanelSection title="Selection">
    <template #actions><CommandButton v-if="selection.count > 0" id="select-none" class="small" /></template>
    <p v-if="selection.count === 0" class="hint">Click a node or search for one. Shift-drag selects several.</p>
    <template v-else-if="groups.selected && groups.column">
      <GroupHeading :group="groups.selected" :column="groups.column" />
      <SelectionActions />
      <SelectionSummary leaders />
    </template>
    <NodeDetails v-else-if="selection.count === 1" :node="selection.nodes[0]"
      ><NodeGroup :node="selection.nodes[0]" /><SelectionActions
    /></NodeDetails>
    <template v-else>
      <h3>{{ counted(selection.count, 'node') }} selected</h3>
      <SelectionActions />
      <PathDetails v-if="path.ends" />
      <template v-else>
        <NodeList v-if="listed" label="Selected nodes" :nodes="listed" @pick="selection.goTo" />
        <SelectionSummary v-if="selection.count > 2" :leaders="selection.count > FEW" />
      </template>
    </template>
  </PanelSection>
</template>
