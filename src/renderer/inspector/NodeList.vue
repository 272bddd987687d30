<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, onBeforeUnmount, useTemplateRef, watch } from 'vue';
import { hexOf } from '../../core/scene/colour/colour';
import type { NamedNode } from '../../workspace/protocol';
import { useSelection } from '../state/selection';
import { useScene } from '../state/scene';

const ROW = 26;

const props = defineProps<{ label: string; nodes: readonly NamedNode[] }>();
defineEmits<{ pick: [node: number] }>();
const selection = useSelection();
const picture = useScene();
const scroller = useTemplateRef('scroller');
const list = useVirtualizer(
  computed(() => ({
    count: props.nodes.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW,
    overscan: 8,
  })),
);
const rows = computed(() => list.value.getVirtualItems().map(({ index, start }) => ({ ...props.nodes[index], start })));

watch(
  () => props.nodes,
  () => scroller.value?.scrollTo({ top: 0 }),
);
onBeforeUnmount(() => (selection.hovered = null));
</script>

<template>
  <div ref="scroller" class="scroller" @pointerleave="selection.hovered = null">
    <ul class="nodes" :aria-label="label" :style="{ height: `${ROW * nodes.length}px` }">
      <li v-for="row in rows" :key="row.start" :style="{ top: `${row.start}px` }">
        <button class="list-row" @click="$emit('pick', row.node)" @pointermove="selection.hovered = row.node">
          <span class="swatch" :style="{ background: hexOf(picture.scene?.nodes.colours[row.node] ?? 0) }" />
          <span class="clip">{{ row.label }}</span>
        </button>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.scroller {
  max-height: 195px;
  margin: -4px -6px 0;
  overflow-y: auto;
}

.nodes {
  position: relative;
}

li {
  position: absolute;
  width: 100%;
}
</style>
