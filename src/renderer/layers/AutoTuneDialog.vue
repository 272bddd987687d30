<script setup lang="ts">
import { ref } from 'vue';
import { workspace } from '../connection';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import NumberBox from '../controls/NumberBox.vue';
import RangeSlider from '../controls/RangeSlider.vue';
import { useLayers } from '../state/layers';

const emit = defineEmits<{ close: [] }>();
const layers = useLayers();
const balance = ref([0.5]);
const seconds = ref(15);

function run(): Promise<void> {
  emit('close');
  return workspace.call.autoTune({ balance: balance.value[0], seconds: seconds.value, backend: layers.backend });
}
</script>

<template>
  <ModalDialog
    title="Auto-tune"
    description="Tries other forces and adds the best result as a layer. Stop it early and you keep the best so far."
    @close="emit('close')"
    @submit="run"
  >
    <div>
      <h3>What matters more?</h3>
      <RangeSlider v-model="balance" :labels="['Balance']" :min="0" :max="1" :step="0.05" />
      <div class="row hint"><span class="grow">True distances</span>Neighbours kept together</div>
    </div>
    <FormField v-slot="{ id }" label="Time limit">
      <NumberBox :id class="seconds" :value="seconds" :min="1" :max="3600" whole @change="seconds = $event" /> seconds
    </FormField>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary">Tune</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.seconds {
  width: 72px;
}
</style>
