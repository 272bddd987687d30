<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { LocateOff } from 'lucide-vue-next';
import { computed, shallowRef, useTemplateRef } from 'vue';
import GraphLegend from '../appearance/GraphLegend.vue';
import CommandButton from '../commands/CommandButton.vue';
import { workspace } from '../connection';
import { useCompare } from '../state/compare';
import LayerPicker from '../layers/LayerPicker.vue';
import { useLayers } from '../state/layers';
import LayerView from './LayerView.vue';
import StageMenu, { type MenuRequest } from './StageMenu.vue';

const MARGIN = 12;

const { state, call } = workspace;
const layers = useLayers();
const compare = useCompare();
const menu = shallowRef<MenuRequest | null>(null);

const legend = useElementSize(useTemplateRef('corner'));
const legendCorner = computed(() =>
  legend.height.value > 0 ? { width: legend.width.value + MARGIN, height: legend.height.value + MARGIN } : undefined,
);
</script>

<template>
  <section class="stage" aria-label="Graph" @contextmenu.prevent>
    <LayerView v-if="compare.layer" :layer="compare.layer" :covered-corner="legendCorner" @menu="menu = $event">
      <LayerPicker label="Left layer" :layer="compare.layer" @pick="compare.layerId = $event" />
    </LayerView>
    <LayerView v-if="layers.active" :layer="layers.active" leading :covered-corner="legendCorner" @menu="menu = $event">
      <LayerPicker
        v-if="compare.layer"
        label="Right layer"
        :layer="layers.active"
        @pick="call.showLayer({ layerId: $event })"
      />
      <div v-else-if="layers.focused" class="card floating row focus">
        <span class="clip">{{ layers.active.name }}</span>
        <button class="button quiet small link" @click="layers.leaveFocus()">
          <LocateOff aria-hidden="true" />Leave focus
        </button>
      </div>
    </LayerView>

    <p v-if="state.shown.nodeCount === 0" class="empty">
      {{
        state.graph?.nodeCount
          ? 'The filters leave no nodes. Loosen one, or switch it off.'
          : 'This graph has no nodes.'
      }}
    </p>
    <div class="card floating buttons tools" role="group" aria-label="Pointer tools">
      <CommandButton id="pan" />
      <CommandButton id="box" />
      <CommandButton id="lasso" />
    </div>
    <div class="card floating buttons zoom" role="group" aria-label="Zoom">
      <CommandButton id="zoom-in" />
      <CommandButton id="zoom-out" />
      <CommandButton id="fit" />
    </div>
    <div ref="corner" class="corner"><GraphLegend /></div>
    <Teleport to="body"
      ><StageMenu v-if="menu" :key="`${menu.clientX},${menu.clientY}`" :request="menu" @close="menu = null"
    /></Teleport>
  </section>
</template>

<style scoped>
.stage {
  position: relative;
  display: flex;
  flex: 1;
  min-height: 0;
  container: stage / size;
  overflow: hidden;
}

.buttons {
  position: absolute;
  display: flex;
  flex-direction: column;
  gap: 1px;
  padding: 2px;
}

.tools {
  top: 12px;
  left: 12px;
}

.zoom {
  right: 12px;
  bottom: 12px;
}

.corner {
  position: absolute;
  display: flex;
  flex-direction: column;
  bottom: 12px;
  left: 12px;
  max-height: calc(100% - 128px);
}

.focus {
  position: absolute;
  top: 12px;
  left: 50%;
  width: max-content;
  max-width: calc(100% - 112px);
  padding: 3px 3px 3px 12px;
  transform: translateX(-50%);
}

.empty {
  position: absolute;
  inset: 45% 56px auto;
  color: var(--muted);
  text-align: center;
  pointer-events: none;
}
</style>
