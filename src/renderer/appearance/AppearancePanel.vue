<script setup lang="ts">
import { RotateCcw, SlidersHorizontal } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import type { Appearance, EdgeAppearance, NodeAppearance } from '../../core/scene/model/appearance';
import { AUTOMATIC_RAMP, RAMPS } from '../../core/scene/colour/palettes';
import { SUBJECT_CHOICES, type Choice } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import SelectBox from '../controls/SelectBox.vue';
import PanelSection from '../panels/PanelSection.vue';
import { useAppearance } from '../state/appearance';
import { columnsOf, holdsNumbers } from '../sync/graph';
import FactorField from './FactorField.vue';
import LabelSettings from './LabelSettings.vue';
import { colourChoices, labelChoices, shapeChoices, sizeChoices } from './rule-choices';
import RuleSelect from './RuleSelect.vue';

const PALETTES: Choice<string | null>[] = [
  { value: null, label: 'A colour for each value' },
  { value: AUTOMATIC_RAMP, label: 'To suit the values', group: 'Gradients' },
  ...Object.entries(RAMPS).map(([value, { title }]) => ({ value, label: title, group: 'Gradients' })),
];

const appearance = useAppearance();
const { set, drag, release } = appearance;
const subject = ref<Subject>('nodes');
const labelSettings = ref(false);
const rules = computed(() => appearance.current[subject.value]);
const shapes = computed(shapeChoices);
const colouredNumbers = computed(() => {
  const { colour } = rules.value;
  return (
    'column' in colour && columnsOf(subject.value).find((each) => each.name === colour.column && holdsNumbers(each))
  );
});

function changed(changes: Partial<NodeAppearance & EdgeAppearance>): Appearance {
  return appearance.withRules(subject.value, changes);
}

function setPalette(column: string, palette: string | null): Promise<void> {
  return set(changed({ colour: palette ? { kind: 'ramp', column, palette } : { kind: 'category', column } }));
}

function pickColour(event: Event): Promise<void> {
  return drag(changed({ colour: { kind: 'fixed', colour: (event.target as HTMLInputElement).value } }));
}
</script>

<template>
  <PanelSection title="Appearance" class="appearance">
    <template #actions><SegmentedChoice v-model="subject" label="Appearance of" :choices="SUBJECT_CHOICES" /></template>
    <FormField v-slot="{ id }" label="Colour">
      <RuleSelect
        :id
        :rule="rules.colour"
        :choices="colourChoices(subject)"
        @change="subject === 'edges' ? appearance.colourEdges($event) : set(changed({ colour: $event }))"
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
      <button
        v-else-if="rules.colour.kind === 'category' && rules.colour.chosen?.length"
        class="button quiet icon"
        title="Undo the colours chosen in the legend"
        @click="setPalette(rules.colour.column, null)"
      >
        <RotateCcw aria-hidden="true" />
      </button>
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
    <FactorField
      label="Scale"
      :factor="rules.size.scale"
      :from="-2"
      :to="2"
      @drag="drag(changed({ size: { ...rules.size, scale: $event } }))"
      @release="release"
    />
    <FactorField
      v-if="subject === 'edges'"
      label="Opacity"
      :factor="appearance.current.edges.opacity ?? 1"
      :from="-3.5"
      :to="2.5"
      @drag="drag(changed({ opacity: $event }))"
      @release="release"
    />
    <FormField v-else-if="shapes.length > 1" v-slot="{ id }" label="Shape">
      <SelectBox
        :id
        :model-value="appearance.current.nodes.shape?.column ?? null"
        :choices="shapes"
        @update:model-value="set(changed({ shape: $event === null ? undefined : { column: $event } }))"
      />
    </FormField>
    <FormField v-slot="{ id }" label="Label">
      <RuleSelect :id :rule="rules.label" :choices="labelChoices(subject)" @change="set(changed({ label: $event }))" />
      <button
        class="button quiet icon"
        title="Size and number of labels"
        :aria-pressed="labelSettings"
        @click="labelSettings = !labelSettings"
      >
        <SlidersHorizontal aria-hidden="true" />
      </button>
    </FormField>
    <LabelSettings v-if="labelSettings" />
  </PanelSection>
</template>

<style scoped>
.appearance {
  --label-width: 50px;
}

.well {
  flex: none;
  width: 36px;
  padding: 1px 3px;
}
</style>
