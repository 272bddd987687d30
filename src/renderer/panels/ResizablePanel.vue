<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { usePanels, type PanelName } from '../state/panels';

/** `grows` is the way in which the handle moves to make the panel larger. */
const SHAPES = {
  left: { axis: 'clientX', side: 'width', grows: 1, min: 232, max: 520, keys: ['ArrowLeft', 'ArrowRight'] },
  right: { axis: 'clientX', side: 'width', grows: -1, min: 232, max: 520, keys: ['ArrowRight', 'ArrowLeft'] },
  table: { axis: 'clientY', side: 'height', grows: -1, min: 130, max: 900, keys: ['ArrowDown', 'ArrowUp'] },
} as const;
const KEY_STEP = 16;

const props = defineProps<{ name: PanelName; label: string }>();
const panels = usePanels();
const panel = useTemplateRef('panel');
const shape = computed(() => SHAPES[props.name]);
let start = { pointer: 0, size: 0 };

/** A small window may hold the panel below its remembered size. */
function shownSize(): number {
  return panel.value?.getBoundingClientRect()[shape.value.side] ?? 0;
}

function resize(size: number): void {
  panels.sizes[props.name] = Math.round(Math.min(shape.value.max, Math.max(shape.value.min, size)));
}

function grab(event: PointerEvent): void {
  (event.target as Element).setPointerCapture(event.pointerId);
  start = { pointer: event[shape.value.axis], size: shownSize() };
}

function drag(event: PointerEvent): void {
  if (!(event.target as Element).hasPointerCapture(event.pointerId)) return;
  resize(start.size + shape.value.grows * (event[shape.value.axis] - start.pointer));
}

function nudge({ key }: KeyboardEvent): void {
  const [smaller, larger] = shape.value.keys;
  if (key === smaller || key === larger) resize(shownSize() + (key === larger ? KEY_STEP : -KEY_STEP));
}
</script>

<template>
  <!-- Not reka-ui's splitter, which adds a style element that the content security policy forbids. -->
  <section
    v-if="panels.open[name]"
    ref="panel"
    class="panel"
    :class="name"
    :aria-label="label"
    :style="{ [shape.side]: `${panels.sizes[name]}px` }"
  >
    <div class="content"><slot /></div>
    <div
      class="handle"
      role="separator"
      tabindex="0"
      :aria-label="`Resize ${label}`"
      :aria-orientation="name === 'table' ? 'horizontal' : 'vertical'"
      :aria-valuenow="panels.sizes[name]"
      :aria-valuemin="shape.min"
      :aria-valuemax="shape.max"
      @pointerdown.prevent="grab"
      @pointermove="drag"
      @keydown="nudge"
    />
  </section>
</template>

<style scoped>
.panel {
  position: relative;
  flex: none;
  border: 0 solid var(--line);
  background: var(--panel);
}

.content {
  position: absolute;
  inset: 0;
  overflow: hidden auto;
  container-type: inline-size;
  /* A layer of its own: with all the icons in one, Chromium multisamples each repaint, which is slow without a GPU. */
  will-change: transform;
  background: inherit;
}

.left,
.right {
  max-width: max(232px, 32vw - 60px);
}

.left {
  border-right-width: 1px;
}

.right {
  border-left-width: 1px;
}

.table {
  max-height: 60%;
  border-top-width: 1px;
}

@media (max-height: 700px) {
  .table {
    max-height: 38%;
  }
}

.handle {
  position: absolute;
  z-index: 5;
  outline: none;
  cursor: col-resize;
  touch-action: none;
}

.handle:hover,
.handle:focus-visible {
  background: var(--accent);
  transition: background 0s 0.15s;
}

.left > .handle {
  inset: 0 -4px 0 100%;
}

.right > .handle {
  inset: 0 100% 0 -4px;
}

.table > .handle {
  inset: -4px 0 100%;
  cursor: row-resize;
}
</style>
