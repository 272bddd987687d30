<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watchEffect, watchPostEffect } from 'vue';
import type { Rect } from '../../core/scene/labels/label';
import type { Viewport } from '../../core/scene/model/camera';
import type { LayerSummary } from '../../workspace/protocol';
import type { CanvasHandle } from '../canvas/canvas-contract';
import GraphCanvas from '../canvas/GraphCanvas.vue';
import MiniMap from '../canvas/MiniMap.vue';
import { workspace } from '../connection';
import { useGroups } from '../state/groups';
import { useLayers } from '../state/layers';
import { useSelection } from '../state/selection';
import { useLayerPositions } from './layer-positions';
import { useLayerScene } from './layer-scene';
import { useView } from '../state/view';

/** In a smaller view the minimap would meet the legend, or cover much of the graph. */
const ROOM_FOR_MINIMAP = { width: 470, height: 400 };

const props = defineProps<{ layer: LayerSummary; leading?: boolean; coveredCorner?: Viewport }>();
const { state, call } = workspace;
const view = useView();
const scene = useLayerScene(() => props.layer);
const groups = useGroups();
const layers = useLayers();
const selection = useSelection();

const canvas = useTemplateRef<CanvasHandle>('canvas');
const root = useTemplateRef<HTMLElement>('root');
const viewport = shallowRef<Viewport>({ width: 1, height: 1 });
const roomy = computed(
  () => viewport.value.width >= ROOM_FOR_MINIMAP.width && viewport.value.height >= ROOM_FOR_MINIMAP.height,
);
const paused = computed(() => state.jobs.some((job) => job.paused));
const fetched = useLayerPositions(() => props.layer, {
  drawMs: () => canvas.value?.drawMs() ?? 0,
  working: () => props.layer.running && !paused.value,
});
const positions = computed(() => fetched.value?.positions ?? null);
const path = computed(() => selection.path.map(({ node }) => node));
// Every frame of a pass brings a new summary, but the canvas should hear only of another focus.
const focus = computed<readonly number[] | undefined>((before) => {
  const { origin } = props.layer;
  const nodes = origin.kind === 'focus' ? origin.nodes : undefined;
  return `${nodes}` === `${before}` ? before : nodes;
});

watchEffect(() => {
  if (props.leading) view.canvas = canvas.value;
});
watchPostEffect(() => {
  if (props.leading) view.revision = fetched.value?.revision;
});

/** The cards that float over the stage, in this canvas's own pixels. */
function covered(): Rect[] {
  const stage = root.value?.parentElement;
  if (!root.value || !stage) return [];
  const { x, y } = root.value.getBoundingClientRect();
  return Array.from(stage.querySelectorAll('.floating'), (card) => {
    const { left, top, right, bottom } = card.getBoundingClientRect();
    return { left: left - x, top: top - y, right: right - x, bottom: bottom - y };
  });
}

async function neighboursOf(node: number): Promise<Uint32Array> {
  return (await call.neighbourhood({ nodes: [node] })).nodes;
}

function activate(node: number): Promise<unknown> {
  const group = groups.closedGroupAt(node);
  return group ? groups.toggleOpen(group.value) : layers.focusOn([node]);
}

function move(node: number, x: number, y: number): Promise<void> {
  return call.moveNodes({ layerId: props.layer.id, nodes: [node], to: [x, y] });
}

defineEmits<{ menu: [request: { node: number | null; clientX: number; clientY: number }] }>();
</script>

<template>
  <div ref="root" class="layer-view">
    <GraphCanvas
      ref="canvas"
      v-model:camera="view.camera"
      class="canvas"
      :scene
      :positions
      :live="layer.running"
      :paused
      :selection="selection.nodes"
      :hovered="selection.hovered"
      :path
      :pinned="state.pinned"
      :focus
      :covered-corner
      :covered
      :tool="view.tool"
      :neighbours-of="neighboursOf"
      @resize="viewport = $event"
      @hover="selection.hovered = $event"
      @select="selection.select"
      @activate="activate"
      @move="move"
      @menu="$emit('menu', $event)"
    />
    <!-- A focus and a path are framed to fill the view, so the minimap would cover them. -->
    <div
      v-if="leading && view.minimap && view.camera && roomy && !focus && path.length === 0"
      class="card floating overview"
    >
      <MiniMap v-model:camera="view.camera" :scene :positions :viewport />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.layer-view {
  position: relative;
  flex: 1;
  min-width: 0;
}

.layer-view + .layer-view {
  border-left: 1px solid var(--line-strong);
}

.layer-view .canvas {
  position: absolute;
  inset: 0;
}

.overview {
  position: absolute;
  right: 54px;
  bottom: 12px;
  display: flex;
  overflow: hidden;
}
</style>
