<script setup lang="ts">
import { Search } from 'lucide-vue-next';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { hexOf } from '../../core/scene/colour/colour';
import type { SearchHits } from '../../workspace/protocol';
import { counted } from '../controls/numbers';
import { MOST_SELECTED } from './hits';

/** It uses no store, so that an exported page can show it too. */
const props = defineProps<{
  /** The answer to the last `ask`, which may lag behind. */
  found: (SearchHits & { query: string }) | null;
  search: (query: string, limit: number) => Promise<SearchHits>;
  colours?: Uint32Array;
  disabled?: boolean;
}>();
const emit = defineEmits<{
  ask: [query: string | null];
  pick: [node: number, mode: 'add' | 'replace'];
  pickAll: [nodes: number[]];
}>();
const box = useTemplateRef('box');
const query = ref('');
const typing = ref(false);
const highlighted = ref(0);

const hits = computed(() => props.found?.hits ?? []);
const canSelectAll = computed(
  () => props.found !== null && props.found.total > 1 && props.found.total <= MOST_SELECTED,
);
const optionCount = computed(() => hits.value.length + Number(canSelectAll.value));

function step(by: number): void {
  if (optionCount.value > 0) highlighted.value = (highlighted.value + by + optionCount.value) % optionCount.value;
}

async function selectAll(): Promise<void> {
  const all = await props.search(query.value, MOST_SELECTED);
  emit(
    'pickAll',
    all.hits.map(({ node }) => node),
  );
}

/** Enter may come before the hits of the last letter do, and must not take those of the letter before. */
async function choose(index: number, adding: boolean): Promise<void> {
  if (!query.value) return;
  const fresh = props.found?.query === query.value ? props.found : await props.search(query.value, 1);
  if (fresh.total === 0) return;
  if (index < fresh.hits.length) emit('pick', fresh.hits[index].node, adding ? 'add' : 'replace');
  else await selectAll();
  leave();
}

function leave(): void {
  query.value = '';
  box.value?.blur();
}

watch(query, () => (highlighted.value = 0));
watch(
  () => (typing.value && query.value) || null,
  (asked) => emit('ask', asked),
);
defineExpose({ leave });
</script>

<template>
  <div class="search" role="search">
    <Search class="glass" aria-hidden="true" />
    <input
      id="search"
      ref="box"
      v-model.trim="query"
      class="input"
      role="combobox"
      placeholder="Search nodes"
      aria-label="Search nodes"
      aria-autocomplete="list"
      aria-controls="search-hits"
      autocomplete="off"
      spellcheck="false"
      :aria-expanded="optionCount > 0"
      :aria-activedescendant="optionCount > 0 ? `search-hit-${highlighted}` : undefined"
      :disabled
      @focus="typing = true"
      @blur="typing = false"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.enter="choose(highlighted, $event.shiftKey)"
      @keydown.esc.prevent="leave"
    />
    <kbd v-if="!typing" class="key" aria-hidden="true">/</kbd>
    <div v-if="found" class="menu results" @mousedown.prevent>
      <ul v-if="optionCount > 0" id="search-hits" role="listbox" aria-label="Matching nodes">
        <li
          v-for="(_, i) in optionCount"
          :id="`search-hit-${i}`"
          :key="i"
          class="menu-item"
          role="option"
          :aria-selected="i === highlighted"
          :data-highlighted="i === highlighted || undefined"
          @pointermove="highlighted = i"
          @click="choose(i, $event.shiftKey)"
        >
          <template v-if="hits[i]">
            <span class="swatch" :style="{ background: hexOf(colours?.[hits[i].node] ?? 0) }" />
            <span class="grow clip">{{ hits[i].label }}</span>
            <span v-if="hits[i].text !== hits[i].label" class="hint clip match">
              {{ hits[i].column ?? 'id' }}: {{ hits[i].text }}
            </span>
          </template>
          <span v-else class="link">Select all {{ counted(found.total, 'matching node') }}</span>
        </li>
      </ul>
      <p class="hint foot" role="status">
        <template v-if="found.total === 0">No node on show has that in its id, label or attributes.</template>
        <template v-else>{{ counted(found.total, 'node') }} found. Shift+Enter adds to the selection.</template>
      </p>
    </div>
  </div>
</template>

<style scoped>
.search {
  position: relative;
}

.input {
  height: 30px;
  padding-left: 30px;
}

.glass,
.key {
  position: absolute;
  top: 7px;
  color: var(--muted);
  pointer-events: none;
}

.glass {
  left: 8px;
}

.key {
  right: 12px;
}

.results {
  position: absolute;
  top: 34px;
  width: max(100%, 320px);
  max-width: none;
  /* A wide blur is slow without a GPU, and this list changes at every key. */
  box-shadow: var(--shadow-small);
  will-change: transform;
}

.match {
  max-width: 55%;
}

.foot {
  padding: 5px 8px;
}
</style>
