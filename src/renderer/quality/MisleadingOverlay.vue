<script setup lang="ts">
import { ScanEye } from 'lucide-vue-next';
import { computed } from 'vue';
import { PASSES } from '../../core/passes/pass-table';
import { useLayers } from '../state/layers';
import { useMisleading } from '../state/misleading';

const layers = useLayers();
const overlay = useMisleading();
const remedy = computed(() => overlay.found?.remedy);

function percent(share: number): string {
  return share < 0.01 ? 'under 1%' : `${Math.round(100 * share)}%`;
}
</script>

<template>
  <button class="button small" :aria-pressed="overlay.on" :disabled="!layers.active" @click="overlay.on = !overlay.on">
    <ScanEye aria-hidden="true" />Show where the picture misleads
  </button>
  <div v-if="overlay.on" class="stack" role="status">
    <p v-if="!overlay.found" class="hint">Checking each node’s surroundings…</p>
    <p v-else-if="overlay.found.shareInside === 0" class="hint">
      No part of this picture keeps few neighbours together.
    </p>
    <p v-else class="hint">
      The red outlines hold {{ percent(overlay.found.shareInside) }} of the nodes. Nodes that lie close there are seldom
      linked: NP1 is under {{ overlay.found.threshold.toFixed(2) }}. To see one node’s real neighbours, double-click it.
    </p>
    <button v-if="remedy" class="button small" :title="PASSES[remedy.kind].hint" @click="layers.add(remedy)">
      Try {{ PASSES[remedy.kind].title }}
    </button>
  </div>
</template>
