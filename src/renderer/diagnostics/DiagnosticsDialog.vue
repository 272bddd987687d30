<script setup lang="ts">
import { computed, onUnmounted, ref, shallowRef } from 'vue';
import { Cancelled, messageOf } from '../../core/errors';
import { choiceText, timingText, type Examination, type Finding } from '../../core/layout/examination';
import { workspace } from '../connection';
import ModalDialog from '../controls/ModalDialog.vue';
import { counted, formatCount } from '../controls/numbers';

const NAMES = { cpu: 'the processor', webgpu: 'WebGPU', 'headless-gl': 'OpenGL' };
const HEADINGS = { cpu: 'Processor', webgpu: 'Graphics card, by WebGPU', 'headless-gl': 'Graphics card, by OpenGL' };

const emit = defineEmits<{ close: [] }>();
const { call, state } = workspace;
const report = shallowRef<Examination>();
const failure = ref('');
const busy = ref(false);
const copied = ref(false);
const job = computed(() => state.jobs.find(({ kind }) => kind === 'diagnostics'));

async function examine(compile = false): Promise<void> {
  [busy.value, copied.value, failure.value] = [true, false, ''];
  try {
    report.value = await call.diagnose({ compile });
  } catch (error) {
    if (!(error instanceof Cancelled)) failure.value = messageOf(error);
  } finally {
    busy.value = false;
  }
}

async function copy(): Promise<void> {
  await navigator.clipboard.writeText(JSON.stringify(report.value, null, 2));
  copied.value = true;
}

async function stop(): Promise<void> {
  if (job.value) await call.stopJob({ jobId: job.value.id });
}

function deviceOf({ backend, device, isHardware }: Finding, threads: number): string | undefined {
  if (backend === 'cpu') return counted(threads, 'thread');
  return device && !isHardware ? `${device}. This is software, which is never chosen for you.` : device;
}

void examine();
onUnmounted(stop);
</script>

<template>
  <ModalDialog
    title="Diagnostics"
    description="Tries each way of running a layout on this computer, and times each method on it."
    wide
    @close="emit('close')"
    @submit="emit('close')"
  >
    <div v-if="busy" class="row">
      <span class="grow" role="status"
        >{{ job?.phase || (state.jobs.length > 1 ? 'Waiting for other work' : 'Starting') }}…</span
      >
      <progress :value="job?.fraction ?? 0" aria-label="Diagnostics" />
      <button type="button" class="button small" @click="stop">Stop</button>
    </div>
    <p v-else-if="failure" class="bad selectable" role="alert">{{ failure }}</p>
    <div v-else-if="report" class="stack selectable" tabindex="0" role="group" aria-label="Findings">
      <section v-for="finding in report.backends" :key="finding.backend" :aria-label="HEADINGS[finding.backend]">
        <div class="row heading">
          <h3 class="grow">{{ HEADINGS[finding.backend] }}</h3>
          <span v-if="finding.works" class="good">Works</span>
          <span v-else :class="{ bad: !finding.needsCompiling }">Not available</span>
        </div>
        <p class="hint">{{ deviceOf(finding, report.threads) }}</p>
        <p v-if="finding.reason" class="reason">{{ finding.reason }}.</p>
        <p v-if="finding.advice">{{ finding.advice }}</p>
        <div v-if="finding.needsCompiling" class="row">
          <span class="hint grow"
            >Compiling takes a few minutes, once. It needs Node, a C++ compiler and a connection.</span
          >
          <button type="button" class="button small" @click="examine(true)">Compile</button>
        </div>
        <dl v-if="finding.methods">
          <div v-for="(timing, method) in finding.methods" :key="method" class="row">
            <dt>{{ method }}</dt>
            <dd class="figures">{{ timingText(timing) }}</dd>
          </div>
        </dl>
      </section>
      <p>
        From {{ formatCount(report.trialNodes) }} nodes on, “Whatever is fastest” takes
        {{ choiceText(report, (backend) => NAMES[backend]) }}.
      </p>
      <p class="hint">{{ report.runtime }}</p>
    </div>
    <template #actions>
      <button type="button" class="button" :disabled="busy || !report" @click="copy">
        {{ copied ? 'Copied' : 'Copy report' }}
      </button>
      <button type="button" class="button" :disabled="busy" @click="examine()">Test again</button>
      <button class="button primary">Close</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
section {
  margin-bottom: 6px;
}

.heading {
  margin-bottom: 4px;
  padding-bottom: 4px;
  border-bottom: 1px solid var(--line);
}

.reason::first-letter {
  text-transform: uppercase;
}

dt {
  width: 48px;
  color: var(--muted);
}
</style>
