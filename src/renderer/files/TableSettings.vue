<script setup lang="ts">
import { TABLE_KINDS, type TableOptions, type TablePreview } from '../../core/graph/import-options';
import CheckBox from '../controls/CheckBox.vue';
import { choicesFrom } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import NumberBox from '../controls/NumberBox.vue';
import SelectBox from '../controls/SelectBox.vue';
import { DECIMALS, HEADERS, KIND_NAMES, NODE_IDS, SEPARATORS } from './import-choices';

const props = defineProps<{ options: TablePreview['options']; firstColumn: string }>();
const emit = defineEmits<{ correct: [changes: TableOptions] }>();

/** These change which columns there are, so their roles are guessed afresh. */
function reshape(changes: TableOptions): void {
  emit('correct', { ...changes, columns: undefined, rowIds: undefined });
}

/** A column has to be named, or the rows might be taken for the ids again. */
function firstId(rowIds: number | undefined): string {
  return rowIds === undefined ? props.firstColumn : '';
}
</script>

<template>
  <FormField v-slot="{ id }" label="Rows are">
    <SelectBox
      :id
      :model-value="options.kind"
      :choices="choicesFrom(TABLE_KINDS, KIND_NAMES)"
      @update:model-value="reshape({ kind: $event })"
    />
  </FormField>
  <FormField v-slot="{ id }" label="First row">
    <SelectBox :id :model-value="options.header" :choices="HEADERS" @update:model-value="reshape({ header: $event })" />
  </FormField>
  <FormField v-slot="{ id }" label="Skip rows">
    <NumberBox :id :value="options.skipRows" :min="0" whole @change="reshape({ skipRows: $event })" />
  </FormField>
  <FormField v-if="options.kind === 'nodes'" v-slot="{ id }" label="Ids are">
    <SelectBox
      :id
      :model-value="options.rowIds"
      :choices="NODE_IDS"
      @update:model-value="
        emit('correct', { kind: 'nodes', rowIds: $event, columns: { ...options.columns, id: firstId($event) } })
      "
    />
  </FormField>
  <CheckBox
    v-else-if="options.kind !== 'both'"
    :model-value="!!options.twoMode"
    @update:model-value="emit('correct', { twoMode: $event })"
    >Two-mode: two kinds of node</CheckBox
  >
  <template v-if="options.separator">
    <FormField v-slot="{ id }" label="Separator">
      <SelectBox
        :id
        :model-value="options.separator"
        :choices="SEPARATORS"
        @update:model-value="reshape({ separator: $event })"
      />
    </FormField>
    <FormField v-slot="{ id }" label="Decimals">
      <SelectBox
        :id
        :model-value="options.decimal"
        :choices="DECIMALS"
        @update:model-value="emit('correct', { decimal: $event })"
      />
    </FormField>
  </template>
</template>
