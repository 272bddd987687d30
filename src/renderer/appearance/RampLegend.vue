<script setup lang="ts">
import { computed } from 'vue';
import { labelOfValue } from '../../core/scene/model/label-text';
import type { Legend } from '../../core/scene/model/scene';
import { shownTick } from '../../core/time/time-format';

const props = defineProps<{ legend: Extract<Legend, { kind: 'ramp' }>; editable?: boolean }>();
defineEmits<{ pick: [min: number, max: number] }>();

const textOf = (value: number): string => labelOfValue(shownTick(props.legend, value));
const marks = computed(() => [props.legend.min, props.legend.middle, props.legend.max]);
const halves = computed(() =>
  [0, 1].map((half) => {
    const [min, max] = marks.value.slice(half);
    return { min, max, label: `Show only ${textOf(min)} to ${textOf(max)}` };
  }),
);
</script>

<template>
  <div class="ramp">
    <div class="bar" :style="{ background: `linear-gradient(to right, ${legend.stops.join(', ')})` }">
      <button
        v-for="({ min, max, label }, i) in editable ? halves : []"
        :key="i"
        :aria-label="label"
        :title="label"
        @click="$emit('pick', min, max)"
      />
    </div>
    <div class="row hint figures marks">
      <span v-for="(mark, i) in marks" :key="i">{{ textOf(mark) }}</span>
    </div>
  </div>
</template>

<style scoped>
.ramp {
  min-width: 170px;
  padding: 2px 6px 4px;
}

.bar {
  display: flex;
  height: 14px;
  border-radius: 3px;
}

button {
  flex: 1;
  border-radius: 3px;
}

button:hover {
  outline: 2px solid var(--text);
}

.marks {
  justify-content: space-between;
  margin-top: 3px;
  font-size: 11px;
}
</style>
