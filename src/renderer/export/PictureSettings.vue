<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { computed, watchEffect } from 'vue';
import type { Theme } from '../../core/scene/model/appearance';
import { LARGEST_PICTURE, type PictureOptions } from '../../core/scene/model/picture-options';
import { choicesFrom } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import NumberBox from '../controls/NumberBox.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useView } from '../state/view';

const SMALLEST_PICTURE = 16;
const AREAS = choicesFrom(['whole', 'view'], { whole: 'The whole graph', view: 'What the window shows' });
const THEMES = choicesFrom<Theme>(['light', 'dark'], { light: 'For a light page', dark: 'For a dark page' });

const theme = defineModel<Theme>('theme', { required: true });
const emit = defineEmits<{ change: [options: PictureOptions] }>();
const view = useView().canvas?.view();
const settings = useLocalStorage('export.picture', {
  area: 'whole' as 'whole' | 'view',
  width: 2400,
  height: 1800,
});

/** A view keeps its shape, so its two sides go together. */
const aspect = computed(() =>
  settings.value.area === 'view' && view ? view.viewport.width / view.viewport.height : 0,
);
const size = computed(() => {
  if (!aspect.value) return { width: settings.value.width, height: settings.value.height };
  const width = Math.min(settings.value.width, LARGEST_PICTURE, Math.floor(LARGEST_PICTURE * aspect.value));
  return { width, height: Math.max(1, Math.round(width / aspect.value)) };
});

function setHeight(height: number): void {
  if (aspect.value) settings.value.width = Math.min(LARGEST_PICTURE, Math.max(1, Math.round(height * aspect.value)));
  else settings.value.height = height;
}

watchEffect(() => {
  emit('change', { ...size.value, view: aspect.value ? view : undefined });
});
</script>

<template>
  <FormField v-slot="{ id }" label="Area"><SelectBox :id v-model="settings.area" :choices="AREAS" /></FormField>
  <FormField v-slot="{ id }" label="Size">
    <NumberBox
      :id
      aria-label="Width"
      :value="size.width"
      :min="SMALLEST_PICTURE"
      :max="LARGEST_PICTURE"
      whole
      @change="settings.width = $event"
    />
    ×
    <NumberBox
      aria-label="Height"
      :value="size.height"
      :min="SMALLEST_PICTURE"
      :max="LARGEST_PICTURE"
      whole
      @change="setHeight"
    />
    pixels
  </FormField>
  <FormField v-slot="{ id }" label="Colours"><SelectBox :id v-model="theme" :choices="THEMES" /></FormField>
</template>
