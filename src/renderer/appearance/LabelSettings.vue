<script setup lang="ts">
import { computed } from 'vue';
import CheckBox from '../controls/CheckBox.vue';
import FormField from '../controls/FormField.vue';
import { counted } from '../controls/numbers';
import { useAppearance } from '../state/appearance';
import { useScene } from '../state/scene';
import { useSelection } from '../state/selection';
import FactorField from './FactorField.vue';

const appearance = useAppearance();
const selection = useSelection();
const picture = useScene();
const rules = computed(() => ({ scale: 1, amount: 1, groupNames: true, always: [], ...appearance.current.labels }));
</script>

<template>
  <FactorField
    label="Text"
    name="Text size"
    :factor="rules.scale"
    :from="-0.75"
    :to="1.25"
    @drag="appearance.drag(appearance.withLabels({ scale: $event }))"
    @release="appearance.release"
  />
  <FactorField
    label="Number"
    :factor="rules.amount"
    :from="-3"
    :to="3"
    to-nothing
    @drag="appearance.drag(appearance.withLabels({ amount: $event }))"
    @release="appearance.release"
  />
  <FormField label="Always">
    <div class="row wrap">
      <template v-if="rules.always.length > 0">
        <button class="link" title="Select them" @click="selection.select(picture.scene?.labelling?.always ?? [])">
          {{ counted(rules.always.length, 'node') }}
        </button>
        <button class="button small" @click="appearance.set(appearance.withLabels({ always: [] }))">Clear</button>
      </template>
      <button v-if="appearance.canLabelSelection" class="button small" @click="appearance.toggleAlwaysLabelled">
        {{ appearance.selectionLabelled ? 'Remove the selection' : 'Add the selection' }}
      </button>
      <span v-else-if="rules.always.length === 0" class="hint">Select nodes to keep their labels.</span>
    </div>
  </FormField>
  <CheckBox
    v-if="picture.scene?.groups"
    :model-value="rules.groupNames"
    @update:model-value="appearance.set(appearance.withLabels({ groupNames: $event }))"
  >
    Names of groups on a crowded map
  </CheckBox>
</template>
