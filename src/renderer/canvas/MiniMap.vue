<script setup lang="ts">
import { useDevicePixelRatio, watchDebounced } from '@vueuse/core';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import type { Positions } from '../../core/graph/graph';
import type { Camera, Viewport } from '../../core/scene/model/camera';
import { drawingOf } from '../../core/scene/view/drawing';
import { frameAll, scaleOf } from '../../core/scene/view/framing';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import { positionAt, type Projection } from '../../core/scene/view/projection';
import type { Scene } from '../../core/scene/model/scene';
import { paintThumbnail, THUMBNAIL } from './thumbnail';

const props = defineProps<{
  scene: Scene | null;
  positions: Positions | null;
  camera: Camera | null;
  viewport: Viewport;
}>();
const emit = defineEmits<{ 'update:camera': [camera: Camera] }>();

/** New positions go to the main picture first. */
const REPAINT_MS = { debounce: 400, maxWait: 1500 };
/** The frame stays large enough to find, however close the camera is. */
const LEAST_FRAME = 9;

const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const projection = shallowRef<Projection>();
const colours = computed(() => THEME_COLOURS[props.scene?.theme ?? 'light']);

const frame = computed(() => {
  const { camera, viewport } = props;
  if (!projection.value || !camera) return undefined;
  const { originX, originY, scale } = projection.value;
  const zoom = scale / scaleOf(camera, viewport);
  const [width, height] = [viewport.width, viewport.height].map((side) => Math.max(LEAST_FRAME, side * zoom));
  const [left, top] = [originX + camera.x * scale - width / 2, originY - camera.y * scale - height / 2];
  const { accent } = colours.value;
  return { translate: `${left}px ${top}px`, width: `${width}px`, height: `${height}px`, color: accent };
});

function repaint(): void {
  const { scene, positions } = props;
  const fits = scene && positions?.length === 2 * scene.nodes.sizes.length;
  projection.value = fits && canvas.value ? paintThumbnail(canvas.value, drawingOf(scene, positions)) : undefined;
}

watch([() => props.scene, canvas, useDevicePixelRatio().pixelRatio], repaint, { flush: 'post' });
watchDebounced(() => props.positions, repaint, REPAINT_MS);

function steer(event: PointerEvent): void {
  if (!projection.value || event.buttons !== 1) return;
  canvas.value?.setPointerCapture(event.pointerId);
  const [x, y] = positionAt(projection.value, event.offsetX, event.offsetY);
  emit('update:camera', { x, y, span: (props.camera ?? frameAll(projection.value, props.viewport)).span });
}
</script>

<template>
  <div
    class="minimap"
    :style="{ background: colours.background, width: `${THUMBNAIL.width}px`, height: `${THUMBNAIL.height}px` }"
  >
    <canvas
      v-show="projection"
      ref="canvas"
      role="img"
      aria-label="Minimap of the whole graph"
      @pointerdown="steer"
      @pointermove="steer"
    />
    <div v-if="frame" class="frame" :style="frame" />
  </div>
</template>

<style scoped>
.minimap {
  position: relative;
  overflow: hidden;
  border-radius: inherit;
}

canvas {
  display: block;
  width: 100%;
  height: 100%;
  cursor: move;
  touch-action: none;
}

.frame {
  position: absolute;
  top: 0;
  left: 0;
  will-change: translate;
  box-sizing: border-box;
  border: 1.5px solid;
  border-radius: 2px;
  outline: 1px solid var(--raised);
  pointer-events: none;
}
</style>
