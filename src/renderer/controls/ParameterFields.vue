<script setup lang="ts">
import {
  offeredIn,
  type ChoiceParameter,
  type ColumnParameter,
  type ParameterTable,
  type ParameterValue,
  type ParameterValues,
} from '../../core/parameters';
import CheckBox from './CheckBox.vue';
import type { Choice } from './choice';
import FormField from './FormField.vue';
import NumberBox from './NumberBox.vue';
import RangeSlider from './RangeSlider.vue';
import SelectBox from './SelectBox.vue';

const SLIDER_STEPS = 20;

/** The columns are the numeric ones that the graph has. */
const props = defineProps<{ parameters: ParameterTable; nodeColumns?: string[]; edgeColumns?: string[] }>();
const values = defineModel<ParameterValues>({ required: true });

function set(name: string, value: ParameterValue): void {
  values.value = { ...values.value, [name]: value };
}

function choicesOf({ choices }: ChoiceParameter): Choice<string>[] {
  return Object.entries(choices).map(([value, { label }]) => ({ value, label }));
}

/** With no column to choose there is no choice at all. */
function columnChoices({ subject, none }: ColumnParameter): Choice<string>[] {
  const names = (subject === 'nodes' ? props.nodeColumns : props.edgeColumns) ?? [];
  const choices = names.map((name) => ({ value: name, label: name }));
  return none === undefined || names.length === 0 ? choices : [{ value: '', label: none }, ...choices];
}

function lacks(column: string | undefined): boolean {
  return column !== undefined && !props.edgeColumns?.includes(column);
}
</script>

<template>
  <template v-for="(parameter, name) in offeredIn(parameters, values)" :key="name">
    <FormField
      v-if="parameter.type === 'choice'"
      v-slot="{ id }"
      :label="parameter.label"
      :hint="parameter.choices[String(values[name])]?.help ?? parameter.help"
    >
      <SelectBox
        :id
        :model-value="String(values[name])"
        :choices="choicesOf(parameter)"
        @update:model-value="set(name, $event)"
      />
    </FormField>
    <FormField
      v-else-if="parameter.type === 'column' && columnChoices(parameter).length > 0"
      v-slot="{ id }"
      :label="parameter.label"
      :hint="parameter.help"
    >
      <SelectBox
        :id
        :model-value="String(values[name] ?? '')"
        :choices="columnChoices(parameter)"
        @update:model-value="set(name, $event)"
      />
    </FormField>
    <div v-else-if="parameter.type === 'number' && parameter.ends">
      <h3>{{ parameter.label }}</h3>
      <RangeSlider
        :model-value="[Number(values[name])]"
        :labels="[parameter.label]"
        :min="parameter.min ?? 0"
        :max="parameter.max ?? 1"
        :step="((parameter.max ?? 1) - (parameter.min ?? 0)) / SLIDER_STEPS"
        @update:model-value="set(name, $event[0])"
      />
      <div class="row hint">
        <span class="grow">{{ parameter.ends[0] }}</span>{{ parameter.ends[1] }}
      </div>
    </div>
    <FormField v-else-if="parameter.type === 'number'" v-slot="{ id }" :label="parameter.label" :hint="parameter.help">
      <NumberBox
        :id
        :class="{ short: parameter.unit }"
        :value="Number(values[name])"
        :min="parameter.min"
        :max="parameter.max"
        :whole="parameter.whole"
        @change="set(name, $event)"
      />
      {{ parameter.unit }}
    </FormField>
    <CheckBox
      v-else-if="parameter.type === 'boolean'"
      :model-value="values[name] === true"
      :disabled="lacks(parameter.needsEdgeColumn)"
      @update:model-value="set(name, $event)"
    >
      {{ parameter.label }}
      <span v-if="lacks(parameter.needsEdgeColumn)" class="hint"
        >(the edges have no {{ parameter.needsEdgeColumn }})</span
      >
    </CheckBox>
  </template>
</template>

<style scoped>
.short {
  width: 80px;
}
</style>
