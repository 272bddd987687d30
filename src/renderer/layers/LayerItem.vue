<script setup lang="ts">
import { Columns2, CornerDownRight, Ellipsis, GitBranch, Layers, Pencil, RotateCw, Trash2 } from 'lucide-vue-next';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { scoreText } from '../../core/metrics/scores';
import type { LayerSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import DropMenu from '../controls/DropMenu.vue';
import IconButton from '../controls/IconButton.vue';
import type { MenuGroups } from '../controls/menu-entry';
import ScoreChange from '../quality/ScoreChange.vue';
import { useCompare } from '../state/compare';
import { useLayers } from '../state/layers';

const DEEPEST_INDENT = 5;
const LONGEST_NAME = 200;

const props = defineProps<{ layer: LayerSummary; parent?: LayerSummary; depth: number }>();
const emit = defineEmits<{ branch: [] }>();
const { state, call } = workspace;
const layers = useLayers();
const compare = useCompare();
const nameBox = useTemplateRef('nameBox');
const nameButton = useTemplateRef('nameButton');
const menuOpen = ref(false);
const typed = ref('');

const active = computed(() => props.layer.id === state.activeLayerId);
const renaming = computed(() => layers.renamingId === props.layer.id);
const menu = computed<MenuGroups>(() => {
  const { id, origin } = props.layer;
  return [
    [
      { label: 'Rename', icon: Pencil, shortcut: 'F2', run: startRenaming },
      { label: 'Run again', icon: RotateCw, disabled: origin.kind === 'file', run: () => layers.rerun(id) },
      { label: 'Branch from here…', icon: GitBranch, run: () => emit('branch') },
      { label: 'Compare with current', icon: Columns2, disabled: active.value, run: () => (compare.layerId = id) },
    ],
    [{ label: 'Delete', icon: Trash2, shortcut: 'Del', disabled: state.layers.length < 2, run: remove }],
  ];
});

function startRenaming(): void {
  layers.renamingId = props.layer.id;
}

async function remove(): Promise<void> {
  if (state.layers.length > 1) await call.deleteLayer({ layerId: props.layer.id });
}

async function finishRenaming(name: string): Promise<void> {
  if (!renaming.value) return;
  layers.renamingId = null;
  if (name && name !== props.layer.name) await call.renameLayer({ layerId: props.layer.id, name });
}

async function finishByKey(name: string): Promise<void> {
  await finishRenaming(name);
  await nextTick();
  nameButton.value?.focus();
}

watch(nameBox, async (box) => {
  typed.value = props.layer.name;
  await nextTick();
  box?.focus();
  box?.select();
});
</script>

<template>
  <li
    class="row item"
    :class="{ active }"
    :style="{ paddingLeft: `${6 + 12 * Math.min(depth, DEEPEST_INDENT)}px` }"
    :aria-level="depth + 1"
    :aria-busy="layer.running"
    @contextmenu.prevent="menuOpen = true"
  >
    <component :is="depth > 0 ? CornerDownRight : Layers" class="mark" aria-hidden="true" />
    <input
      v-if="renaming"
      ref="nameBox"
      v-model.trim="typed"
      class="input"
      aria-label="Layer name"
      :maxlength="LONGEST_NAME"
      @keydown.enter.prevent="finishByKey(typed)"
      @keydown.esc.prevent="finishByKey('')"
      @blur="finishRenaming(typed)"
    />
    <template v-else>
      <button
        ref="nameButton"
        class="grow clip layer-name"
        :title="layer.name"
        :aria-current="active"
        @click="call.showLayer({ layerId: layer.id })"
        @dblclick="startRenaming"
        @keydown.f2.prevent="startRenaming"
        @keydown.delete.prevent="remove"
      >
        {{ layer.name }}
      </button>
      <span v-if="layer.running" class="hint">Running…</span>
      <span v-else-if="layer.status === 'stopped'" class="hint" title="It was stopped early. Run it again to finish it."
        >Stopped</span
      >
      <span
        v-else-if="layer.scores"
        class="row hint figures score"
        title="Neighbours kept (NP1), and its change from the parent"
      >
        <span v-if="!parent">NP1</span>
        <span :class="{ spare: parent }">{{ scoreText(layer.scores.np1, 2) }}</span>
        <ScoreChange v-if="parent?.scores" metric="np1" :from="parent.scores" :to="layer.scores" :decimals="2" />
      </span>
    </template>
    <DropMenu v-model:open="menuOpen" :groups="menu">
      <IconButton class="small" :icon="Ellipsis" :label="`Actions for ${layer.name}`" />
    </DropMenu>
  </li>
</template>

<style scoped>
.item {
  height: 30px;
  padding-right: 3px;
  border-radius: var(--radius);
}

.item:hover {
  background: var(--hover);
}

.item.active {
  background: var(--accent-soft);
}

.layer-name {
  height: 100%;
}

.mark {
  width: 14px;
  color: var(--muted);
}

.active .layer-name,
.active .mark {
  color: var(--accent-text);
  font-weight: 600;
}

.score {
  flex: none;
  gap: 4px;
}

@container (max-width: 260px) {
  .spare {
    display: none;
  }
}
</style>
