<script setup lang="ts">
import { useTitle } from '@vueuse/core';
import { useTemplateRef, watch, type Component } from 'vue';
import AnalysesPanel from '../analyses/AnalysesPanel.vue';
import SummaryPanel from '../analyses/SummaryPanel.vue';
import AppearancePanel from '../appearance/AppearancePanel.vue';
import { useNativeMenus } from '../commands/native-menus';
import { useShortcuts } from '../commands/shortcuts';
import ShortcutsDialog from '../commands/ShortcutsDialog.vue';
import { workspace } from '../connection';
import DiagnosticsDialog from '../diagnostics/DiagnosticsDialog.vue';
import EditDialogs from '../editing/EditDialogs.vue';
import ExportDialog from '../export/ExportDialog.vue';
import DropTarget from '../files/DropTarget.vue';
import OpeningDialogs from '../files/OpeningDialogs.vue';
import RecoveryBanner from '../files/RecoveryBanner.vue';
import ReportDialog from '../files/ReportDialog.vue';
import SamplesDialog from '../files/SamplesDialog.vue';
import WelcomePage from '../files/WelcomePage.vue';
import FiltersPanel from '../filters/FiltersPanel.vue';
import ForcesPanel from '../forces/ForcesPanel.vue';
import GraphBanner from '../groups/GraphBanner.vue';
import GroupsPanel from '../groups/GroupsPanel.vue';
import KindsPanel from '../groups/KindsPanel.vue';
import SelectionPanel from '../inspector/SelectionPanel.vue';
import LayersPanel from '../layers/LayersPanel.vue';
import PassDialog from '../layers/PassDialog.vue';
import MessageList from '../messages/MessageList.vue';
import QualityPanel from '../quality/QualityPanel.vue';
import GraphStage from '../stage/GraphStage.vue';
import TableDrawer from '../table/TableDrawer.vue';
import { useTheme } from '../theme/store';
import { useCompare } from '../state/compare';
import { usePanels } from '../state/panels';
import TimelineBar from '../timeline/TimelineBar.vue';
import { useDialogs, type DialogName } from '../state/dialogs';
import ResizablePanel from '../panels/ResizablePanel.vue';
import StatusBar from './StatusBar.vue';
import ToolBar from './ToolBar.vue';

const DIALOGS: Record<DialogName, Component> = {
  samples: SamplesDialog,
  report: ReportDialog,
  export: ExportDialog,
  pass: PassDialog,
  shortcuts: ShortcutsDialog,
  diagnostics: DiagnosticsDialog,
};

/** Two layers side by side need a stage this wide. */
const ROOM_TO_COMPARE = 500;

const { state, status } = workspace;
const dialogs = useDialogs();
const [compare, panels] = [useCompare(), usePanels()];
const middle = useTemplateRef('middle');

watch(
  () => Boolean(compare.layer),
  (comparing) => panels.yieldLeft(comparing && (middle.value?.clientWidth ?? 0) < ROOM_TO_COMPARE),
);
useTheme();
useShortcuts();
useNativeMenus();
useTitle(() => (state.graph ? `${state.unsaved ? '• ' : ''}${state.graph.name} – Heavytail` : 'Heavytail'));
</script>

<template>
  <div class="shell">
    <ToolBar />
    <RecoveryBanner />
    <main v-if="state.graph" class="workbench">
      <h1 class="unseen">{{ state.graph.name }}</h1>
      <ResizablePanel :key="`left ${state.graph.id}`" name="left" label="Controls">
        <LayersPanel />
        <ForcesPanel />
        <AppearancePanel />
        <FiltersPanel />
        <AnalysesPanel />
      </ResizablePanel>
      <div ref="middle" class="middle">
        <GraphBanner />
        <GraphStage />
        <TimelineBar />
        <ResizablePanel :key="state.graph.id" name="table" label="Table"><TableDrawer /></ResizablePanel>
      </div>
      <ResizablePanel :key="`right ${state.graph.id}`" name="right" label="Inspector">
        <SelectionPanel />
        <KindsPanel />
        <GroupsPanel />
        <SummaryPanel />
        <QualityPanel />
      </ResizablePanel>
    </main>
    <WelcomePage v-else-if="status !== 'connecting'" />
    <div v-else class="grow" />
    <StatusBar />
  </div>
  <component :is="DIALOGS[dialogs.current]" v-if="dialogs.current" @close="dialogs.show(null)" />
  <EditDialogs />
  <OpeningDialogs />
  <DropTarget />
  <MessageList />
</template>

<style scoped>
.shell,
.middle {
  display: flex;
  flex-direction: column;
}

.shell {
  height: 100%;
}

.workbench {
  display: flex;
  flex: 1;
  min-height: 0;
}

.middle {
  flex: 1;
  min-width: 0;
}
</style>
