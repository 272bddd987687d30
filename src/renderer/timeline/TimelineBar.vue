<script setup lang="ts">
import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-vue-next';
import { computed } from 'vue';
import { spanText } from '../../core/time/calendar';
import CheckBox from '../controls/CheckBox.vue';
import IconButton from '../controls/IconButton.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useTimeline } from './store';
import TimelineTrack from './TimelineTrack.vue';

const timeline = useTimeline();
const periods = computed(() =>
  timeline.periods.map(({ name }) => ({ value: name, label: `By ${name.toLowerCase()}` })),
);
const timings = computed(() => timeline.choices.map(({ label }) => ({ value: label, label })));
</script>

<template>
  <section v-if="timeline.choice && timeline.counts" class="timeline" aria-label="Timeline">
    <div class="row controls">
      <div class="row transport">
        <IconButton
          class="small"
          :icon="ChevronLeft"
          label="Earlier"
          :disabled="!timeline.next(-1)"
          @click="timeline.step(-1)"
        />
        <IconButton
          class="small link"
          :icon="timeline.isPlaying ? Pause : Play"
          :label="timeline.isPlaying ? 'Stop playing' : 'Play'"
          @click="timeline.play()"
        />
        <IconButton
          class="small"
          :icon="ChevronRight"
          label="Later"
          :disabled="!timeline.next(1)"
          @click="timeline.step(1)"
        />
      </div>
      <SelectBox
        aria-label="Period"
        :model-value="timeline.period.name"
        :choices="periods"
        @update:model-value="timeline.choosePeriod"
      />
      <template v-if="timeline.span">
        <strong class="clip figures">{{ spanText(timeline.format, timeline.span) }}</strong>
        <button class="button quiet small link" @click="timeline.clear()">All time</button>
      </template>
      <span v-else class="hint clip">Click or drag to choose a time</span>
      <span class="grow" />
      <CheckBox v-model="timeline.accumulates" class="hint" title="Keep what came before, as the window moves on"
        >Build up</CheckBox
      >
      <SelectBox
        v-if="timings.length > 1"
        aria-label="Time of"
        :model-value="timeline.choice.label"
        :choices="timings"
        @update:model-value="timeline.chooseTiming"
      />
    </div>
    <TimelineTrack :counts="timeline.counts" />
  </section>
</template>

<style scoped>
.timeline {
  flex: none;
  padding: 4px 14px 2px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}

.controls {
  --control: 24px;
  gap: 10px;
  margin-bottom: 4px;
  white-space: nowrap;
}

.transport {
  gap: 0;
  margin-left: -6px;
}

.controls select {
  flex: none;
  width: auto;
  max-width: 25%;
  font-size: 12px;
}

strong {
  font-weight: 600;
}
</style>
