<script setup lang="ts">
import { ref, watch } from 'vue';
import { hexOf } from '../../core/scene/colour/colour';
import type { Value } from '../../core/graph/columns';
import type { Input } from '../../workspace/protocol';
import { workspace } from '../connection';
import { cellText } from '../controls/cell-text';
import { counted, formatCount, rounded } from '../controls/numbers';
import { useGroups } from '../state/groups';
import { useScene } from '../state/scene';
import { useSelection } from '../state/selection';
import { useNodeAnswer } from '../sync/answer';
import { columnCalled } from '../sync/graph';
import NodeList from './NodeList.vue';

const BRIDGES = ['Has the most edges into that group', 'Has the most edges from that group into this one'];

/** Without `leaders`, the selection is short enough to be listed whole elsewhere. */
defineProps<{ leaders: boolean }>();
const { state, call } = workspace;
const groups = useGroups();
const selection = useSelection();
const picture = useScene();
const percent = new Intl.NumberFormat('en', { style: 'percent' });

/** Stands for the nodes in the question, which may be a million. */
const turn = ref(0);
watch(
  () => selection.nodes,
  () => turn.value++,
);

function request(): Input<'summariseNodes'> {
  const { column, selected } = groups;
  if (selected) return { column, value: selected.value };
  return { column, nodes: selection.count === state.shown.nodeCount ? undefined : Array.from(selection.nodes) };
}

const summary = useNodeAnswer(
  () => [turn.value, groups.column, groups.selected?.value, groups.version],
  () => call.summariseNodes(request()),
);

function shown(column: string, value: Value): string {
  const summary = columnCalled('nodes', column);
  return cellText(summary, typeof value === 'number' && !summary?.time ? rounded(value, 4) : value);
}
</script>

<template>
  <section v-if="summary" class="stack" aria-label="About the selection">
    <p class="hint">
      {{ counted(summary.innerEdges, 'edge') }} inside, {{ formatCount(summary.outerEdges) }} to the rest
    </p>
    <template v-if="leaders">
      <h3>Best connected</h3>
      <NodeList label="Best connected" :nodes="summary.leaders" @pick="selection.goTo" />
    </template>

    <template v-if="summary.typical.length + summary.words.length > 0">
      <h3>Typical values</h3>
      <dl class="typical selectable">
        <template v-for="typical in summary.typical" :key="typical.column">
          <dt class="clip" :title="typical.column">{{ typical.column }}</dt>
          <dd v-if="typical.kind === 'median'" title="The median here, and that of all nodes on show">
            {{ shown(typical.column, typical.median) }}
            <span class="hint">(all: {{ shown(typical.column, typical.overall) }})</span>
          </dd>
          <dd v-else>
            <div v-for="{ value, share, overall } in typical.shares" :key="String(value)" class="row">
              <span class="clip" :title="String(value)">{{ shown(typical.column, value) }}</span>
              <span class="hint figures" :title="`${percent.format(overall)} of all nodes on show`">
                {{ percent.format(share) }}
              </span>
            </div>
          </dd>
        </template>
        <template v-if="summary.words.length > 0">
          <dt title="Commoner in these labels than in the others">words</dt>
          <dd>{{ summary.words.join(', ') }}</dd>
        </template>
      </dl>
    </template>

    <template v-if="summary.links.length > 0">
      <h3>Links to</h3>
      <ul class="links" aria-label="Linked groups">
        <li v-for="{ value, name, leader, edges, bridges } in summary.links" :key="String(value)">
          <button class="list-row" :title="name" @click="groups.select(value)">
            <span class="swatch" :style="{ background: hexOf(picture.scene?.nodes.colours[leader] ?? 0) }" />
            <span class="grow clip">{{ name }}</span>
            <span class="hint figures">{{ counted(edges, 'edge') }}</span>
          </button>
          <p class="row hint bridges">
            <template v-for="({ node, label }, side) in bridges" :key="side">
              <span>{{ side === 0 ? 'via' : '↔' }}</span>
              <button class="link clip" :title="`${label}\n${BRIDGES[side]}`" @click="selection.goTo(node)">
                {{ label }}
              </button>
            </template>
          </p>
        </li>
      </ul>
    </template>
  </section>
</template>

<style scoped>
.typical {
  display: grid;
  grid-template-columns: fit-content(40%) minmax(0, 1fr);
  gap: 3px 14px;
}

dt {
  color: var(--muted);
}

.links {
  margin: -4px -6px 0;
}

.bridges {
  gap: 4px;
  margin: -3px 6px 3px 24px;
}

.bridges .link {
  flex: 1 1 0;
  max-width: max-content;
  font-weight: inherit;
}
</style>
