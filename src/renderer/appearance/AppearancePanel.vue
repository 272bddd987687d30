<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import type { Appearance, ItemAppearance } from '../../core/scene/model/appearance';
import { RAMPS } from '../../core/scene/colour/palettes';
import { workspace } from '../connection';
import { SUBJECT_CHOICES, type Choice } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import RangeSlider from '../controls/RangeSlider.vue';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import SelectBox from '../controls/SelectBox.vue';
import PanelSection from '../panels/PanelSection.vue';
import { useDraft } from '../sync/draft';
import { columnsOf, holdsNumbers } from '../sync/graph';
import { colourChoices, labelChoices, sizeChoices } from './rule-choices';
import RuleSelect from './RuleSelect.vue';

const PALETTES: Choice<string | null>[] = [
  { value: null, label: 'A colour for each value' },
  ...Object.entries(RAMPS).map(([value, { title }]) => ({ value, label: title, group: 'Gradients' })),
];

const { state, call } = workspace;
const subject = ref<Subject>('nodes');
const { current, set, drag, release } = useDraft(
  () => state.appearance as Appearance,
  (appearance, gesture) => call.setAppearance({ appearance, gesture }),
);
const rules = computed(() => current.value[subject.value]);
const colouredNumbers = computed(() => {
  const { colour } = rules.value;
  return (
    'column' in colour && columnsOf(subject.value).find((each) => each.name === colour.column && holdsNumbers(each))
  );
});

function changed(changes: Partial<ItemAppearance>): Appearance {
  return { ...current.value, [subject.value]: { ...rules.value, ...changes } };
}

function setPalette(column: string, palette: string | null): Promise<void> {
  return set(changed({ colour: palette ? { kind: 'ramp', column, palette } : { kind: 'category', column } }));
}

function pickColour(event: Event): Promise<void> {
  return drag(changed({ colour: { kind: 'fixed', colour: (event.target as HTMLInputElement).value } }));
}
</script>

<template>
  <PanelSection title="Appearance">
    <template #actions><SegmentedChoice v-model="subject" label="Appearance of" :choices="SUBJECT_CHOICES" /></template>
    <FormField v-slot="{ id }" label="Colour">
      <RuleSelect
        :id
        :rule="rules.colour"
        :choices="colourChoices(subject)"
        @change="set(changed({ colour: $event }))"
      />
      <input
        v-if="rules.colour.kind === 'fixed'"
        class="input well"
        type="color"
        aria-label="Chosen colour"
        :value="rules.colour.colour"
        @input="pickColour"
        @change="release"
      />
    </FormField>
    <FormField v-if="colouredNumbers" v-slot="{ id }" label="Palette">
      <SelectBox
        :id
        :model-value="rules.colour.kind === 'ramp' ? rules.colour.palette : null"
        :choices="PALETTES"
        @update:model-value="setPalette(colouredNumbers.name, $event)"
      />
    </FormField>
    <FormField v-slot="{ id }" :label="subject === 'nodes' ? 'Size' : 'Width'">
      <RuleSelect
        :id
        :rule="rules.size"
        :choices="sizeChoices(subject, rules.size.scale)"
        @change="set(changed({ size: $event }))"
      />
    </FormField>
    <FormField label="Scale">
      <RangeSlider
        :model-value="[Math.log2(rules.size.scale)]"
        :labels="['Scale']"
        :texts="[`${rules.size.scale.toFixed(1)} times`]"
        :min="-2"
        :max="2"
        :step="0.125"
        @update:model-value="drag(changed({ size: { ...rules.size, scale: 2 ** $event[0] } }))"
        @commit="release"
      />
      <span class="hint figures">{{ rules.size.scale.toFixed(1) }}×</span>
    </FormField>
    <FormField v-slot="{ id }" label="Label">
      <RuleSelect :id :rule="rules.label" :choices="labelChoices(subject)" @change="set(changed({ label: $event }))" />
    </FormField>
  </PanelSection>
</template>

<style scoped>
.well {
  flex: none;
  width: 36px;
  padding: 1px 3px;
}
</style>
