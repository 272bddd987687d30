<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import { BACKENDS, type BackendChoice } from '../../core/layout/options';
import { offeredIn, withDefaults, type ParameterValues } from '../../core/parameters';
import { PASSES, type PassChoice } from '../../core/passes/pass-table';
import { choicesFrom } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import ParameterFields from '../controls/ParameterFields.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useDialogs } from '../state/dialogs';
import { useLayers } from '../state/layers';
import { columnsOf, holdsNumbers } from '../sync/graph';

const BACKEND_NAMES: Record<BackendChoice, string> = {
  auto: 'Whatever is fastest',
  cpu: 'The processor',
  gpu: 'The graphics card',
  'headless-gl': 'The graphics card, by OpenGL',
  webgpu: 'The graphics card, by WebGPU',
};

const emit = defineEmits<{ close: [] }>();
const layers = useLayers();
const kind = useDialogs().pass;
const { title, hint, form, role, parameters, suggest } = PASSES[kind];
const [nodeColumns, edgeColumns] = (['nodes', 'edges'] as const).map((subject) =>
  columnsOf(subject)
    .filter(holdsNumbers)
    .map(({ name }) => name),
);
const values = shallowRef<ParameterValues>(withDefaults(parameters, suggest?.(nodeColumns)));
const backend = ref(layers.backend);

async function run(): Promise<void> {
  layers.backend = backend.value;
  emit('close');
  // What the form no longer offers goes back to its default.
  await layers.add({ kind, ...withDefaults(offeredIn(parameters, values.value), values.value) } as PassChoice);
}
</script>

<template>
  <ModalDialog :title :description="form?.description ?? hint" @close="emit('close')" @submit="run">
    <ParameterFields v-model="values" :parameters :node-columns :edge-columns />
    <FormField v-if="role === 'layout'" v-slot="{ id }" label="Run on">
      <SelectBox :id v-model="backend" :choices="choicesFrom(BACKENDS, BACKEND_NAMES)" />
    </FormField>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary">{{ form?.action }}</button>
    </template>
  </ModalDialog>
</template>
