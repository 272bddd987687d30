<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Legend, LegendEntry } from '../../core/scene/model/scene';
import { formatCount } from '../controls/numbers';
import ShapeSwatch from './ShapeSwatch.vue';

const MOST_IN_ONE_COLUMN = 8;
const SHORT_LABEL = 3;
/** The graph is framed clear of the legend, so a long one is cut short until it is opened. */
const ROWS = { uncut: 10, cut: 8 };

const props = defineProps<{
  legend: Extract<Legend, { kind: 'category' }>;
  editable?: boolean;
  withHidden?: boolean;
  hint: string;
  isPicked: (entry: LegendEntry) => boolean;
}>();
const whole = defineModel<boolean>('whole', { required: true });
const emit = defineEmits<{
  pick: [entry: LegendEntry, hide: boolean];
  colour: [entry: LegendEntry, colour: string];
  coloured: [];
}>();

/** The rows as they were at a click. They keep their places until the pointer leaves, so that a second click undoes it. */
const held = shallowRef<LegendEntry[]>();
const all = computed(() => [...props.legend.entries, ...(props.legend.more ?? [])]);
const shownCount = computed(() => countShown(props.legend.entries) + props.legend.unlisted);
const entries = computed(() => {
  const now = new Map(all.value.map((entry) => [entry.value, entry]));
  if (held.value) return held.value.map((entry) => now.get(entry.value) ?? { ...entry, shown: 0 });
  const cut = !whole.value && !props.withHidden && shownCount.value > ROWS.uncut;
  return (whole.value ? all.value : props.legend.entries)
    .filter(({ value }, row) => !cut || row < ROWS.cut || value === null)
    .filter(({ shown }) => shown > 0 || props.withHidden)
    .sort((a, b) => Number(a.value === null) - Number(b.value === null));
});
const rest = computed(() => shownCount.value - countShown(entries.value));
/** A long list of numbered groups says little, so it gives its room to the picture. */
const packed = computed(
  () => entries.value.length > MOST_IN_ONE_COLUMN && entries.value.every(({ label }) => label.length <= SHORT_LABEL),
);

function countShown(list: readonly LegendEntry[]): number {
  return list.filter(({ value, shown }) => shown > 0 && value !== null).length;
}

function toggle(): void {
  held.value = undefined;
  whole.value = !whole.value;
}

function pick(entry: LegendEntry, { altKey, detail: clicks }: MouseEvent): void {
  if (props.editable && clicks > 0) held.value = entries.value;
  emit('pick', entry, altKey);
}
</script>

<template>
  <ul :class="{ packed }" @pointerleave="held = undefined">
    <li v-for="entry in entries" :key="JSON.stringify(entry.value)">
      <button
        class="list-row entry"
        :class="{ hidden: entry.shown === 0 }"
        :title="`${entry.label}: ${formatCount(entry.count)}\n${hint}`"
        :aria-pressed="isPicked(entry)"
        @click="pick(entry, $event)"
      >
        <ShapeSwatch :shape="entry.shape" :hollow="entry.shown === 0" :style="{ color: entry.colour }" />
        <span class="grow clip">{{ entry.label }}</span>
        <span v-if="!packed" class="hint figures">{{ formatCount(entry.shown || entry.count) }}</span>
      </button>
      <label v-if="editable" class="well" title="Choose this colour">
        <input
          type="color"
          :aria-label="`Colour of ${entry.label}`"
          :value="entry.colour"
          @input="emit('colour', entry, ($event.target as HTMLInputElement).value)"
          @change="emit('coloured')"
        />
      </label>
    </li>
  </ul>
  <p v-if="whole && rest > 0" class="hint more">and {{ formatCount(rest) }} smaller</p>
  <button
    v-if="whole ? shownCount > ROWS.uncut : rest > 0"
    class="list-row link more"
    :aria-expanded="whole"
    @click="toggle"
  >
    {{ whole ? 'Only the largest' : `and ${formatCount(rest)} more` }}
  </button>
</template>

<style scoped>
.packed {
  display: grid;
  grid-template-columns: repeat(4, auto);
}

li {
  position: relative;
}

.entry {
  gap: 6px;
  min-height: 21px;
  padding-left: 4px;
}

.packed .entry {
  gap: 4px;
}

.hidden {
  color: var(--muted);
}

.entry[aria-pressed='true'] {
  background: var(--accent-soft);
}

.well {
  position: absolute;
  top: 1px;
  left: 1.5px;
  width: 19px;
  height: 19px;
  border-radius: 50%;
}

.well:hover,
.well:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

.well input {
  width: 100%;
  height: 100%;
  cursor: pointer;
  opacity: 0;
}

.more {
  min-height: 21px;
  padding: 2px 6px;
}

button.more[aria-expanded='true'] {
  position: sticky;
  bottom: -4px;
  background: var(--raised);
}
</style>
