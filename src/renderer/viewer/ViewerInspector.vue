<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { hexOf } from '../../core/scene/colour/colour';
import { counted, formatCount } from '../controls/numbers';
import type { PageGraph } from './page-graph';

const PAGE = 100;

const props = defineProps<{ graph: PageGraph; colours: Uint32Array; selection: Uint32Array; path: number[] }>();
defineEmits<{ pick: [node: number]; hover: [node: number | null]; close: [] }>();

const single = computed(() => (props.selection.length === 1 ? props.graph.named(props.selection[0]) : undefined));
const list = computed(() => {
  const { graph, selection, path } = props;
  if (path.length > 0) return { title: `Path of ${counted(path.length - 1, 'step')}`, nodes: Uint32Array.from(path) };
  if (!single.value) return { title: `${counted(selection.length, 'node')} selected`, nodes: selection };
  const nodes = graph.neighboursOf(single.value.node);
  return { title: counted(nodes.length, 'neighbour'), nodes };
});
const listed = ref(PAGE);
watch(list, () => (listed.value = PAGE));
</script>

<template>
  <section class="card floating stack inspector" aria-label="Selection">
    <button class="button quiet icon small close" aria-label="Select nothing" @click="$emit('close')"><X /></button>
    <template v-if="single">
      <h2 class="row name selectable">
        <span class="swatch" :style="{ background: hexOf(colours[single.node]) }" />{{ single.label }}
      </h2>
      <dl class="selectable">
        <template
          v-for="({ name, text }, row) in [{ name: 'id', text: single.id }, ...graph.attributesOf(single.node)]"
          :key="row"
        >
          <dt class="hint clip" :title="name">{{ name }}</dt>
          <dd>{{ text }}</dd>
        </template>
      </dl>
    </template>
    <h3>{{ list.title }}</h3>
    <ul :aria-label="list.title" @pointerleave="$emit('hover', null)">
      <li v-for="node in list.nodes.subarray(0, listed)" :key="node">
        <button class="list-row" @click="$emit('pick', node)" @pointermove="$emit('hover', node)">
          <span class="swatch" :style="{ background: hexOf(colours[node]) }" />
          <span class="clip">{{ graph.named(node).label }}</span>
        </button>
      </li>
      <li v-if="list.nodes.length > listed">
        <button class="list-row link" @click="listed += 5 * PAGE">
          and {{ formatCount(list.nodes.length - listed) }} more
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.inspector {
  position: absolute;
  top: 12px;
  right: 12px;
  width: min(270px, 60%);
  max-height: calc(100% - 128px);
  padding: 12px;
  overflow-y: auto;
}

.close {
  position: absolute;
  top: 8px;
  right: 8px;
}

.name {
  gap: 8px;
  padding-right: 22px;
  font-size: 15px;
}

dl {
  display: grid;
  grid-template-columns: fit-content(50%) minmax(0, 1fr);
  align-items: baseline;
  gap: 3px 12px;
}

ul {
  min-height: 26px;
  max-height: 260px;
  margin: -4px -6px;
  overflow-y: auto;
}
</style>
