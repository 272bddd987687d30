<script setup lang="ts">
import { useDevicePixelRatio, useResizeObserver } from '@vueuse/core';
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import { formatCount } from '../controls/numbers';
import type { CanvasEmit, CanvasEvents, CanvasHandle, CanvasProps, PictureState } from './canvas-contract';
import { CanvasController } from './canvas-controller';

const props = defineProps<CanvasProps>();
const emit = defineEmits<CanvasEvents>() as CanvasEmit;

const PAN_STEP = 0.15;
const ZOOM_STEP = 1.5;
const KEYS: Record<string, (controller: CanvasController) => void> = {
  ArrowLeft: (controller) => controller.panBy(-PAN_STEP, 0),
  ArrowRight: (controller) => controller.panBy(PAN_STEP, 0),
  ArrowUp: (controller) => controller.panBy(0, PAN_STEP),
  ArrowDown: (controller) => controller.panBy(0, -PAN_STEP),
  PageUp: (controller) => controller.zoomBy(ZOOM_STEP),
  PageDown: (controller) => controller.zoomBy(1 / ZOOM_STEP),
  Home: (controller) => controller.fit(),
};
const TROUBLES: Partial<Record<PictureState, string>> = {
  lost: 'The graphics device was reset. The picture will come back by itself, and your work is safe.',
  unsupported:
    'The graph cannot be drawn here, because WebGL 2 is not available. Turn on hardware acceleration or update the ' +
    'graphics driver. You can still lay out, save and export your work.',
};
/** A context that the browser has not given back by then is replaced. */
const RESTORE_WAIT_MS = 3000;

const surface = useTemplateRef<HTMLElement>('surface');
const state = ref<PictureState>('empty');
const outside = ref(0);
const background = computed(() => (props.scene ? THEME_COLOURS[props.scene.theme].background : undefined));
let controller: CanvasController | undefined;

function start(): void {
  controller?.dispose();
  controller = undefined;
  if (!surface.value) return;
  try {
    controller = new CanvasController(surface.value, props, {
      emit,
      onState: (now) => (state.value = now),
      onOutside: (count) => (outside.value = count),
    });
  } catch (error) {
    console.warn(error);
    surface.value.replaceChildren();
    state.value = 'unsupported';
  }
}

function pressKey(event: KeyboardEvent): void {
  if (!controller || !Object.hasOwn(KEYS, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  KEYS[event.key](controller);
}

onMounted(start);
onBeforeUnmount(() => controller?.dispose());
useResizeObserver(surface, ([{ contentRect }]) => {
  emit('resize', { width: contentRect.width, height: contentRect.height });
  controller?.requestFrame();
});
watch(
  () => props.camera,
  () => controller?.followCameraProp(),
);
watch(
  () => props.positions,
  () => controller?.requestPositions(),
);
// The start of a pass changes nothing to see, and a frame for it would hold up the pass's first.
watch([() => props.live, () => props.focus, () => props.coveredCorner], ([live]) => live || controller?.requestFrame());
watch(
  (['scene', 'selection', 'hovered', 'path', 'pinned', 'paused'] as const).map((name) => () => props[name]),
  () => controller?.requestFrame(),
);
watch(useDevicePixelRatio().pixelRatio, () => controller?.requestFrame());
watch(state, (now, _, onCleanup) => {
  if (now !== 'lost') return;
  const timer = setTimeout(start, RESTORE_WAIT_MS);
  onCleanup(() => clearTimeout(timer));
});

defineExpose<CanvasHandle>({
  fit: () => controller?.fit(),
  zoomBy: (factor) => controller?.zoomBy(factor),
  flyTo: (nodes) => controller?.flyTo(nodes),
  previewFocus: (node, pass) => controller?.previewFocus(node, pass) ?? pass(),
  drawMs: () => controller?.drawMs() ?? 0,
  view: () => controller?.view(),
});
</script>

<template>
  <div class="graph-canvas" :data-picture="state" :style="{ background }">
    <div
      ref="surface"
      class="surface"
      :class="{ selecting: tool === 'box' || tool === 'lasso' }"
      role="application"
      aria-label="Graph. Arrow keys pan, Page Up and Page Down zoom, and Home fits it to the window."
      tabindex="0"
      @keydown="pressKey"
    />
    <div v-if="outside > 0" class="card floating row outside">
      <span class="hint clip"
        >{{ formatCount(outside) }} far {{ outside === 1 ? 'node is' : 'nodes are' }} out of view</span
      >
      <button class="button quiet small link" @click="controller?.fit()">Show all</button>
    </div>
    <p v-if="TROUBLES[state]" class="trouble" role="alert">{{ TROUBLES[state] }}</p>
  </div>
</template>

<style scoped>
.graph-canvas {
  position: relative;
  width: 100%;
  height: 100%;
  overflow: hidden;
}

.surface {
  position: absolute;
  inset: 0;
  outline: none;
}

/* Behind the canvas. An outline would lie over it, and triple the cost of every frame under software WebGL. */
.surface:focus-visible::before {
  content: '';
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent);
}

.selecting {
  cursor: crosshair;
}

.outside {
  position: absolute;
  top: 12px;
  right: 12px;
  max-width: calc(100% - 72px);
  padding: 3px 3px 3px 12px;
}

.trouble {
  position: absolute;
  top: 50%;
  left: 50%;
  max-width: 30em;
  margin: 0;
  text-align: center;
  line-height: 1.5;
  transform: translate(-50%, -50%);
}
</style>
