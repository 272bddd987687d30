<script setup lang="ts">
import { reactive } from 'vue';
import { WEIGHT } from '../../core/graph/graph';
import { BACKENDS, DEFAULT_LAYOUT, EMPHASES, METHODS, STARTS } from '../../core/layout/options';
import type { BackendChoice, Emphasis, Method, Start } from '../../core/layout/options';
import CheckBox from '../controls/CheckBox.vue';
import { choicesFrom } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import NumberBox from '../controls/NumberBox.vue';
import SelectBox from '../controls/SelectBox.vue';
import { columnsOf, holdsNumbers } from '../sync/graph';
import { useLayers } from '../state/layers';

const EMPHASIS_NAMES: Record<Emphasis, string> = {
  auto: 'Automatic',
  distances: 'Distances',
  neighbourhoods: 'Neighbourhoods',
};
const EMPHASIS_HINTS: Record<Emphasis, string> = {
  auto: 'Distances for meshes and maps, and neighbourhoods for networks with hubs or groups.',
  distances: 'Nodes lie about as far apart as their paths are long. A social network becomes a fog.',
  neighbourhoods: 'Linked nodes lie together and groups part. The gaps between groups mean little.',
};
const METHOD_NAMES: Record<Method, string> = {
  auto: 'Automatic',
  ibfft: 'ibFFT',
  exact: 'Exact',
  'barnes-hut': 'Barnes–Hut',
  rvs: 'Random vertex sampling',
};
const METHOD_HINTS: Record<Method, string> = {
  auto: 'The best choice for nearly every graph.',
  ibfft: 'The method of the t-FDP paper, with nothing added.',
  exact: 'Every pair of nodes. Slow beyond a few thousand.',
  'barnes-hut': 'Sums far nodes in groups. For comparison.',
  rvs: 'Quick and rough. For comparison.',
};
const START_NAMES: Record<Start, string> = {
  auto: 'Automatic',
  'pivot-mds': 'PivotMDS',
  multilevel: 'Multilevel',
  random: 'Random positions',
  file: 'The current positions',
};
const BACKEND_NAMES: Record<BackendChoice, string> = {
  auto: 'Whatever is fastest',
  cpu: 'The processor',
  gpu: 'The graphics card',
  'headless-gl': 'The graphics card, by OpenGL',
  webgpu: 'The graphics card, by WebGPU',
};

const emit = defineEmits<{ close: [] }>();
const layers = useLayers();
const options = reactive({ ...DEFAULT_LAYOUT, emphasis: 'auto' as Emphasis, backend: layers.backend });
const hasWeights = columnsOf('edges').some((column) => column.name === WEIGHT && holdsNumbers(column));

function run(): Promise<void> {
  const { backend, ...layout } = options;
  layers.backend = backend;
  emit('close');
  return layers.addLayout({ kind: 'layout', ...layout, emphasis: layout.method === 'auto' ? layout.emphasis : 'auto' });
}
</script>

<template>
  <ModalDialog
    title="New layout"
    description="Lays out what is shown afresh, as a new layer. Pinned nodes keep their places."
    @close="emit('close')"
    @submit="run"
  >
    <FormField v-slot="{ id }" label="Method" :hint="METHOD_HINTS[options.method]">
      <SelectBox :id v-model="options.method" :choices="choicesFrom(METHODS, METHOD_NAMES)" />
    </FormField>
    <FormField
      v-if="options.method === 'auto'"
      v-slot="{ id }"
      label="Keep true"
      :hint="EMPHASIS_HINTS[options.emphasis]"
    >
      <SelectBox :id v-model="options.emphasis" :choices="choicesFrom(EMPHASES, EMPHASIS_NAMES)" />
    </FormField>
    <FormField v-slot="{ id }" label="Start from">
      <SelectBox :id v-model="options.start" :choices="choicesFrom(STARTS, START_NAMES)" />
    </FormField>
    <FormField v-slot="{ id }" label="Run on">
      <SelectBox :id v-model="options.backend" :choices="choicesFrom(BACKENDS, BACKEND_NAMES)" />
    </FormField>
    <FormField v-slot="{ id }" label="Seed" hint="Another seed gives another arrangement.">
      <NumberBox :id :value="options.seed" :min="0" :max="2 ** 31" whole @change="options.seed = $event" />
    </FormField>
    <CheckBox v-model="options.weighted" :disabled="!hasWeights">
      Heavier edges pull harder <span v-if="!hasWeights" class="hint">(this graph has no weights)</span>
    </CheckBox>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary">Lay out</button>
    </template>
  </ModalDialog>
</template>
