<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import { hexOf } from '../../core/scene/colour/colour';
import type { Result } from '../../workspace/protocol';
import { formatCount } from '../controls/numbers';
import { useScene } from '../state/scene';
import { useSelection } from '../state/selection';

const props = defineProps<{ leaders: Result<'leaders'>; estimated: boolean }>();
const selection = useSelection();
const picture = useScene();

function figure(value: number): string {
  if (Number.isInteger(value) || Math.abs(value) >= 1000) return formatCount(Math.round(value));
  return props.estimated ? `≈ ${value.toPrecision(2)}` : value.toPrecision(3);
}

onBeforeUnmount(() => (selection.hovered = null));
</script>

<template>
  <div>
    <ol class="leaders" aria-label="Highest values" @pointerleave="selection.hovered = null">
      <li v-for="{ node, label, value } in leaders" :key="node">
        <button
          class="list-row"
          :title="label"
          @click="selection.goTo(node, $event.shiftKey ? 'add' : 'replace')"
          @pointermove="selection.hovered = node"
        >
          <span class="swatch" :style="{ background: hexOf(picture.scene?.nodes.colours[node] ?? 0) }" />
          <span class="grow clip">{{ label }}</span>
          <span class="figures hint">{{ figure(value) }}</span>
        </button>
      </li>
    </ol>
    <button class="link select" @click="selection.select(leaders.map(({ node }) => node))">Select these</button>
  </div>
</template>

<style scoped>
.leaders {
  margin: 0 -6px;
  padding: 0;
  list-style: none;
}

.select {
  margin-top: 2px;
  font-size: 12px;
}

.list-row {
  min-height: 24px;
}
</style>
