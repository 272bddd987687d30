<script setup lang="ts">
import { Pause, Play, Square } from 'lucide-vue-next';
import { computed } from 'vue';
import OutdatedNotice from '../analyses/OutdatedNotice.vue';
import { COMMANDS } from '../commands/command-table';
import { workspace } from '../connection';
import { counted, formatCount } from '../controls/numbers';
import { useFiles } from '../state/files';
import { leadingJob } from '../state/jobs';

const GPU_NAMES = { 'headless-gl': 'GPU, OpenGL', webgpu: 'GPU, WebGPU' };

const { state, status } = workspace;
const files = useFiles();
const job = computed(leadingJob);
const notes = computed(() => state.report?.notices.length ?? 0);

function share(shown: number, all: number, noun: string): string {
  return shown === all ? counted(all, noun) : `${formatCount(shown)} of ${counted(all, noun)}`;
}

const backend = computed(() => {
  if (!state.compute) return undefined;
  const { backend, threads, seconds } = state.compute;
  const name = backend === 'cpu' ? `CPU, ${counted(threads, 'thread')}` : GPU_NAMES[backend];
  return `${name} · ${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
});
</script>

<template>
  <footer class="row status">
    <template v-if="state.graph">
      <span class="clip name">{{ state.graph.name }}</span>
      <span v-if="state.unsaved" class="unsaved">Edited</span>
      <span class="figures">
        {{ share(state.shown.nodeCount, state.graph.nodeCount, 'node') }} ·
        {{ share(state.shown.edgeCount, state.graph.edgeCount, 'edge') }}
      </span>
      <button v-if="notes > 0" class="link figures" @click="COMMANDS.report.run()">
        {{ counted(notes, 'import note') }}
      </button>
      <OutdatedNotice />
    </template>
    <span class="grow" />
    <span v-if="status === 'lost'" class="bad">Not connected</span>
    <span v-else-if="status === 'reconnecting'" class="bad clip" role="alert"
      >Reconnecting… If Heavytail was ended, start it again to bring back unsaved work.</span
    >
    <span v-else-if="files.previewing" class="clip job">Reading {{ files.previewing }}…</span>
    <div v-else-if="job" class="row job">
      <span class="clip"
        >{{ job.title
        }}<template v-if="job.phase && !job.title.startsWith(job.phase)">: {{ job.phase }}</template></span
      >
      <progress :value="job.fraction" :aria-label="job.title" />
      <span class="figures percent">{{ Math.floor(100 * job.fraction) }}%</span>
      <button class="button quiet small" @click="COMMANDS.pause.run()">
        <component :is="job.paused ? Play : Pause" aria-hidden="true" />{{ COMMANDS.pause.label }}
      </button>
      <button class="button quiet small" @click="COMMANDS.stop.run()"><Square aria-hidden="true" />Stop</button>
    </div>
    <span v-else-if="backend" class="figures" title="Where the last pass ran, and how long it took">{{ backend }}</span>
  </footer>
</template>

<style scoped>
.status {
  flex: none;
  gap: 14px;
  height: 30px;
  padding: 0 12px;
  border-top: 1px solid var(--line);
  background: var(--panel);
  color: var(--muted);
  font-size: 12px;
  /* Progress repaints this alone. */
  will-change: transform;
}

.name {
  max-width: 25%;
  color: var(--text);
  font-weight: 500;
}

.unsaved {
  margin-left: -6px;
  padding: 0 6px;
  border-radius: 9px;
  background: var(--hover);
  font-size: 11px;
}

.job {
  color: var(--text);
}

.job .lucide {
  width: 13px;
}

progress {
  flex: none;
  width: min(140px, 10vw);
}

.percent {
  flex: none;
  width: 30px;
}
</style>
