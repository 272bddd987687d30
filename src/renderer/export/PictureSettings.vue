<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { RotateCcw } from 'lucide-vue-next';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import type { Theme } from '../../core/scene/model/appearance';
import type { Viewport } from '../../core/scene/model/camera';
import { LARGEST_PICTURE, type PictureOptions } from '../../core/scene/picture-options';
import CheckBox from '../controls/CheckBox.vue';
import { choicesFrom } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import NumberBox from '../controls/NumberBox.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useMisleading } from '../state/misleading';
import { useSelection } from '../state/selection';
import { useView } from '../state/view';

const SMALLEST_PICTURE = 16;
/** Earlier releases stored this height for everyone, and no `ownHeight`. */
const USUAL = { width: 2400, height: 1800 };
const AREAS = choicesFrom(['whole', 'view'], { whole: 'The whole graph', view: 'What the window shows' });
const THEMES = choicesFrom<Theme>(['light', 'dark'], { light: 'For a light page', dark: 'For a dark page' });

/** `size` is the one that the preview came out at. A web page has none. */
const props = defineProps<{ size?: Viewport; sizeless?: boolean }>();
const theme = defineModel<Theme>('theme', { required: true });
const emit = defineEmits<{ change: [options: PictureOptions] }>();
const selection = useSelection();
const { on: misleading } = useMisleading();
const { canvas, camera } = useView();
const screen = canvas?.view();
const stored = useLocalStorage<Viewport & { ownHeight?: boolean }>('export.picture', { ...USUAL });
/** Whoever has moved the camera has chosen a view. */
const area = ref(camera && screen ? 'view' : 'whole');
const highlighted = ref(true);
/** A view keeps its shape, so only the side that was typed last counts. */
const viewHeight = ref<number>();

/** The size from the preview waits while the user types, or it would replace the digits. */
const derived = shallowRef<Viewport>();
const typing = ref(false);
watchEffect(() => {
  if (!typing.value) derived.value = props.size;
});

const isView = computed(() => area.value === 'view' && screen !== undefined);
const ownHeight = computed(() => !isView.value && (stored.value.ownHeight ?? stored.value.height !== USUAL.height));
const sides = computed(() => {
  if (isView.value && viewHeight.value) return { height: viewHeight.value };
  return { width: stored.value.width, height: ownHeight.value ? stored.value.height : undefined };
});

function setWidth(width: number): void {
  stored.value.width = width;
  viewHeight.value = undefined;
}

function setHeight(height: number): void {
  if (isView.value) viewHeight.value = height;
  else Object.assign(stored.value, { height, ownHeight: true });
}

watchEffect(() => {
  const lit = highlighted.value && {
    selection: Array.from(selection.nodes),
    path: selection.path.map(({ node }) => node),
  };
  // The screen's labels go with its highlight.
  const view = screen && { camera: screen.camera, viewport: screen.viewport, labels: lit ? screen.labels : undefined };
  emit('change', { ...(!props.sizeless && sides.value), ...lit, misleading, view: isView.value ? view : undefined });
});
</script>

<template>
  <FormField v-slot="{ id }" :label="sizeless ? 'Opens on' : 'Area'">
    <SelectBox :id v-model="area" :choices="AREAS" />
  </FormField>
  <FormField v-if="!sizeless" v-slot="{ id }" label="Size">
    <NumberBox
      :id
      aria-label="Width"
      :value="sides.width ?? derived?.width ?? stored.width"
      :min="SMALLEST_PICTURE"
      :max="LARGEST_PICTURE"
      whole
      @input="typing = true"
      @blur="typing = false"
      @change="setWidth"
    />
    ×
    <NumberBox
      aria-label="Height"
      :value="sides.height ?? derived?.height ?? stored.height"
      :min="SMALLEST_PICTURE"
      :max="LARGEST_PICTURE"
      whole
      @input="typing = true"
      @blur="typing = false"
      @change="setHeight"
    />
    px
    <button
      type="button"
      class="button quiet icon"
      title="Take the shape of the graph"
      :disabled="!ownHeight"
      @click="stored.ownHeight = false"
    >
      <RotateCcw aria-hidden="true" />
    </button>
  </FormField>
  <FormField v-slot="{ id }" label="Colours"><SelectBox :id v-model="theme" :choices="THEMES" /></FormField>
  <CheckBox v-if="selection.count > 0" v-model="highlighted">
    Highlight the {{ selection.path.length > 0 ? 'path' : 'selection' }}
  </CheckBox>
</template>
