<script setup lang="ts" generic="Rule extends ColourRule | SizeRule | LabelRule">
import { computed } from 'vue';
import type { ColourRule, LabelRule, SizeRule } from '../../core/scene/model/appearance';
import type { Choice } from '../controls/choice';
import SelectBox from '../controls/SelectBox.vue';
import { sourceOf } from './rule-choices';

const props = defineProps<{ rule: Rule; choices: Choice<Rule>[] }>();
const emit = defineEmits<{ change: [rule: Rule] }>();

const numbered = computed(() => props.choices.map((choice, index) => ({ ...choice, value: index })));
const chosen = computed(() => props.choices.findIndex(({ value }) => sourceOf(value) === sourceOf(props.rule)));
</script>

<template>
  <SelectBox
    :model-value="Math.max(0, chosen)"
    :choices="numbered"
    @update:model-value="emit('change', choices[$event].value)"
  />
</template>
