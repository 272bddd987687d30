<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { countOf, periodOfSpan, spanText, tickText, type Period } from '../../core/time/calendar';
import type { TimeSpan } from '../../core/time/time-window';
import type { Timeline } from '../../core/time/timeline';
import { counted } from '../controls/numbers';
import { useTimeline } from './store';
import { dragged, periodAt } from './window-moves';

const TICK_WIDTH = 74;
/** A pointer that has moved less than this has clicked. */
const CLICK_PIXELS = 3;

type Grip = 'new' | 'body' | 'from' | 'to';

const props = defineProps<{ counts: Timeline }>();
const timeline = useTimeline();
const track = useTemplateRef('track');
const { width } = useElementSize(track);
let drag: { grip: Grip; x: number; span: TimeSpan | null; moved: boolean } | undefined;

const start = computed(() => props.counts.bounds[0]);
const length = computed(() => props.counts.bounds[props.counts.bounds.length - 1] - start.value);
const barPeriod = computed(() => {
  const { bounds } = props.counts;
  const fitting = timeline.periods.filter(
    (period) => countOf(period, bounds[0], props.counts.last) === bounds.length - 1,
  );
  return periodOfSpan(fitting, { from: bounds[0], to: bounds[1] }) ?? timeline.period;
});

function shareOf(instant: number): number {
  return Math.min(1, Math.max(0, (instant - start.value) / length.value));
}

function placeOf({ from, to }: TimeSpan): { left: string; width: string } {
  return { left: `${100 * shareOf(from)}%`, width: `${100 * (shareOf(to) - shareOf(from))}%` };
}

const bars = computed(() => {
  const { counts, bounds, subject } = props.counts;
  const tallest = Math.max(1, ...counts);
  return counts.map((count, bar) => {
    const span = { from: bounds[bar], to: bounds[bar + 1] };
    const title = `${spanText(timeline.format, span)}: ${counted(count, subject.slice(0, -1))}`;
    return {
      ...span,
      title,
      place: placeOf(span),
      height: count === 0 ? '0' : `max(1px, ${(100 * count) / tallest}%)`,
    };
  });
});

/** At the starts of the chosen periods, or of every few, or of longer ones, as there is room. */
const ticks = computed(() => {
  const room = Math.max(1, width.value / TICK_WIDTH);
  const { first, last } = props.counts;
  const fitting = timeline.periods.filter((each) => each.name !== 'Week' && countOf(each, first, last) <= 3 * room);
  const isEnough = (each: Period): boolean => countOf(each, first, last) >= room / 2;
  const period = fitting.filter(isEnough).at(-1) ?? fitting[0] ?? timeline.period;
  const count = countOf(period, first, last);
  const every = Math.ceil(count / room);
  return Array.from({ length: count }, (_, at) => period.indexAt(first) + at)
    .filter((index) => index % every === 0)
    .map(period.startOf)
    .filter((instant) => instant >= start.value && (1 - shareOf(instant)) * width.value > TICK_WIDTH * 0.7)
    .map((instant) => ({ left: `${100 * shareOf(instant)}%`, text: tickText(timeline.format, instant, period) }));
});

function instantAt(clientX: number): number {
  const { left = 0 } = track.value?.getBoundingClientRect() ?? {};
  return start.value + length.value * Math.min(1 - 1e-9, Math.max(0, (clientX - left) / width.value));
}

function begin(event: PointerEvent): void {
  if (event.button !== 0) return;
  const grip = ((event.target as HTMLElement).dataset.grip ?? 'new') as Grip;
  drag = { grip, x: event.clientX, span: timeline.span, moved: false };
  timeline.stop();
  track.value?.setPointerCapture(event.pointerId);
}

function spanDraggedTo(clientX: number, { grip, x, span }: NonNullable<typeof drag>): TimeSpan {
  const [here, there] = [clientX, x].map((at) => periodAt(barPeriod.value, instantAt(at)));
  if (!span || grip === 'new') return { from: Math.min(here.from, there.from), to: Math.max(here.to, there.to) };
  if (grip === 'body') return dragged(span, instantAt(clientX) - instantAt(x), [timeline.period, barPeriod.value]);
  const fixed = grip === 'from' ? span.to : span.from;
  return { from: Math.min(fixed, here.from), to: Math.max(fixed, here.to) };
}

async function follow({ clientX }: PointerEvent): Promise<void> {
  if (!drag || !(drag.moved ||= Math.abs(clientX - drag.x) > CLICK_PIXELS)) return;
  const to = spanDraggedTo(clientX, drag);
  if (timeline.isWithin(to) && (to.from !== timeline.span?.from || to.to !== timeline.span.to)) await timeline.move(to);
}

async function end({ clientX, type }: PointerEvent): Promise<void> {
  if (!drag) return;
  const clicked = !drag.moved && type === 'pointerup';
  drag = undefined;
  await (clicked ? timeline.show(periodAt(timeline.period, instantAt(clientX))) : timeline.release());
}

function isKept({ from, to }: TimeSpan): boolean {
  return !timeline.span || (from < timeline.span.to && to > timeline.span.from);
}
</script>

<template>
  <div
    ref="track"
    class="track"
    role="slider"
    tabindex="0"
    aria-label="Window of time"
    aria-valuemin="0"
    aria-valuemax="100"
    :aria-valuenow="Math.round(100 * shareOf(timeline.span?.from ?? start))"
    :aria-valuetext="timeline.span ? spanText(timeline.format, timeline.span) : 'All the time'"
    @pointerdown="begin"
    @pointermove="follow"
    @pointerup="end"
    @pointercancel="end"
    @keydown.left.down.prevent="timeline.step(-1)"
    @keydown.right.up.prevent="timeline.step(1)"
    @keydown.home.prevent="timeline.show(periodAt(timeline.period, counts.first))"
    @keydown.end.prevent="timeline.show(periodAt(timeline.period, counts.last))"
    @keydown.space.prevent="timeline.play()"
    @keydown.delete.prevent="timeline.clear()"
  >
    <div class="bars">
      <div v-for="bar in bars" :key="bar.from" class="bar" :style="bar.place" :title="bar.title">
        <span :class="{ kept: isKept(bar) }" :style="{ height: bar.height }" />
      </div>
      <div v-if="timeline.span" class="window" data-grip="body" :style="placeOf(timeline.span)">
        <span class="grip" data-grip="from" />
        <span class="grip" data-grip="to" />
      </div>
    </div>
    <span v-for="{ left, text } in ticks" :key="left" class="tick figures" :style="{ left }">{{ text }}</span>
  </div>
</template>

<style scoped>
.track {
  position: relative;
  height: 56px;
  border-radius: 3px;
  cursor: crosshair;
  touch-action: none;
}

.bars {
  position: relative;
  height: 40px;
  border-bottom: 1px solid var(--line-strong);
}

.bar,
.window,
.grip {
  position: absolute;
  top: 0;
  bottom: 0;
}

.bar span {
  position: absolute;
  bottom: 0;
  width: max(1px, 100% - 1px);
  background: var(--line-strong);
}

.bar .kept {
  background: var(--accent-text);
  opacity: 0.8;
}

.window {
  min-width: 3px;
  border: 1px solid var(--accent);
  border-radius: 3px;
  background: rgb(80 115 230 / 12%);
  cursor: grab;
}

.grip {
  left: -8px;
  width: 9px;
  cursor: ew-resize;
}

.grip + .grip {
  right: -8px;
  left: auto;
  scale: -1 1;
}

.grip::after {
  position: absolute;
  inset: 11px 0 11px 4px;
  border-radius: 3px;
  background: var(--accent);
  content: '';
}

.tick {
  position: absolute;
  top: 40px;
  padding-left: 3px;
  border-left: 1px solid var(--line-strong);
  color: var(--muted);
  font-size: 11px;
  line-height: 16px;
  white-space: nowrap;
}
</style>
