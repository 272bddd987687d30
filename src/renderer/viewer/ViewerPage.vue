<script setup lang="ts">
import { onKeyStroke, useElementSize } from '@vueuse/core';
import { Maximize, Minus, Plus } from 'lucide-vue-next';
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import type { Legend, LegendEntry } from '../../core/scene/model/scene';
import { withMoves } from '../../core/scene/model/moves';
import type { WebPageData } from '../../core/scene/web-page';
import LegendCard from '../appearance/LegendCard.vue';
import type { CanvasHandle, SelectionMode } from '../canvas/canvas-contract';
import GraphCanvas from '../canvas/GraphCanvas.vue';
import { counted } from '../controls/numbers';
import { MOST_HITS } from '../search/hits';
import SearchField from '../search/SearchField.vue';
import { combine } from '../state/node-sets';
import { PageGraph } from './page-graph';
import ViewerInspector from './ViewerInspector.vue';

const ZOOM_STEP = 1.5;
const MARGIN = 12;

const { data } = defineProps<{ data: WebPageData }>();
const { scene } = data;
const { colours } = scene.nodes;
const graph = new PageGraph(data);
const canvas = useTemplateRef<CanvasHandle>('canvas');
const camera = shallowRef(data.camera);
const positions = shallowRef(data.positions);
const selection = shallowRef<Uint32Array>(Uint32Array.from(data.selection));
const path = shallowRef(data.path);
const hovered = ref<number | null>(null);
const picked = shallowRef<LegendEntry>();
const legendOpen = ref(true);
const wholeLegend = ref(false);
const query = ref<string | null>(null);
const found = computed(() =>
  query.value === null ? null : { query: query.value, ...graph.search(query.value, MOST_HITS) },
);
const legend = useElementSize(useTemplateRef('corner'));
const corner = computed(() => ({ width: legend.width.value + MARGIN, height: legend.height.value + MARGIN }));

function select(nodes: ArrayLike<number>, mode: SelectionMode = 'replace'): void {
  selection.value = combine(selection.value, new Uint32Array(nodes), mode, colours.length);
  path.value = [];
  picked.value = undefined;
  hovered.value = null;
}

function goTo(node: number, mode?: SelectionMode): void {
  select([node], mode);
  canvas.value?.flyTo(selection.value);
}

function pickCategory(of: Legend, entry: LegendEntry): void {
  const again = picked.value === entry;
  select(again ? [] : graph.membersOf(of, entry));
  if (!again) picked.value = entry;
}

function move(node: number, x: number, y: number): void {
  positions.value = withMoves(positions.value, { nodes: Uint32Array.of(node), to: Float32Array.of(x, y) });
}

function startSearch(event: KeyboardEvent): void {
  event.preventDefault();
  document.getElementById('search')?.focus();
}

const isTyping = ({ target }: KeyboardEvent): boolean => target instanceof HTMLInputElement;

onKeyStroke('/', (event) => isTyping(event) || startSearch(event));
// The browser's own search cannot see what is on a canvas.
onKeyStroke('f', (event) => (event.ctrlKey || event.metaKey) && startSearch(event));
onKeyStroke('Escape', (event) => isTyping(event) || select([]));
</script>

<template>
  <div class="page">
    <header class="row wrap">
      <div class="grow heading selectable">
        <h1>{{ data.title }}</h1>
        <p class="hint">{{ counted(colours.length, 'node') }} · {{ counted(scene.edges.total, 'edge') }}</p>
      </div>
      <SearchField
        class="find"
        :found
        :colours
        :search="async (text, limit) => graph.search(text, limit)"
        @ask="query = $event"
        @pick="goTo"
        @pick-all="select"
      />
    </header>
    <main>
      <GraphCanvas
        ref="canvas"
        v-model:camera="camera"
        :scene
        :positions
        :selection
        :hovered
        :path
        :focus="data.focus"
        :covered-corner="corner"
        @select="select"
        @activate="goTo"
        @move="move"
      />
      <div ref="corner" class="corner">
        <LegendCard
          v-model:open="legendOpen"
          v-model:whole="wholeLegend"
          :scene
          hint="Click to light these up, and again to undo."
          :is-picked="(_, entry) => entry === picked"
          @pick="pickCategory"
        />
      </div>
      <div class="card floating zoom" role="group" aria-label="Zoom">
        <button class="button quiet icon" aria-label="Zoom in" @click="canvas?.zoomBy(ZOOM_STEP)"><Plus /></button>
        <button class="button quiet icon" aria-label="Zoom out" @click="canvas?.zoomBy(1 / ZOOM_STEP)">
          <Minus />
        </button>
        <button class="button quiet icon" aria-label="Fit to the window" @click="canvas?.fit()"><Maximize /></button>
      </div>
      <ViewerInspector
        v-if="selection.length > 0"
        :graph
        :colours
        :selection
        :path
        @pick="goTo"
        @hover="hovered = $event"
        @close="select([])"
      />
    </main>
    <footer v-if="data.caption" class="selectable">{{ data.caption }}</footer>
  </div>
</template>

<style>
@font-face {
  font-family: Inter;
  font-weight: 600;
  src: url('@fontsource/inter/files/inter-latin-600-normal.woff2');
}

.waiting {
  padding: 24px;
}
</style>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  height: 100%;
}

header {
  z-index: 1;
  gap: 6px 16px;
  padding: 8px 16px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}

.heading {
  flex-basis: 200px;
}

h1 {
  font-size: 17px;
  font-weight: 600;
  line-height: 24px;
}

header p {
  line-height: 18px;
}

.find {
  flex: 0 1 340px;
}

main {
  position: relative;
  flex: 1;
  min-height: 0;
}

.corner {
  position: absolute;
  bottom: 12px;
  left: 12px;
  display: flex;
  flex-direction: column;
  max-height: calc(100% - 24px);
}

.zoom {
  position: absolute;
  right: 12px;
  bottom: 12px;
  display: grid;
  padding: 2px;
}

footer {
  max-height: 25%;
  padding: 8px 16px;
  overflow-y: auto;
  border-top: 1px solid var(--line);
  background: var(--panel);
  line-height: 19px;
  white-space: pre-line;
}
</style>
