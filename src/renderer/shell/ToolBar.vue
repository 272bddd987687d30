<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import MainMenu from '../commands/MainMenu.vue';
import { workspace } from '../connection';
import SearchBox from '../search/SearchBox.vue';
</script>

<template>
  <header class="toolbar">
    <div class="row group">
      <MainMenu v-if="workspace.host === 'browser'" />
      <CommandButton id="open" look="labelled" />
      <CommandButton id="samples" look="labelled">Samples</CommandButton>
      <span class="divider" />
      <CommandButton id="save" look="labelled" />
      <CommandButton id="export" look="labelled" />
    </div>
    <SearchBox />
    <div class="row group end">
      <CommandButton id="undo" />
      <CommandButton id="redo" />
      <span class="divider" />
      <CommandButton id="compare" look="labelled" />
      <CommandButton id="table" look="labelled" />
      <span class="divider" />
      <CommandButton id="left-panel" class="calm" />
      <CommandButton id="right-panel" class="calm" />
      <CommandButton id="dark" class="calm" />
      <CommandButton id="shortcuts" />
    </div>
  </header>
</template>

<style scoped>
.toolbar {
  display: grid;
  grid-template-columns: minmax(max-content, 1fr) minmax(120px, 420px) minmax(max-content, 1fr);
  align-items: center;
  gap: 16px;
  padding: 7px 8px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}

.group {
  gap: 2px;
}

.end {
  justify-content: flex-end;
}

.divider {
  width: 1px;
  height: 18px;
  margin: 0 5px;
  background: var(--line);
}

/* The window itself shows that these are on. */
.calm[aria-pressed='true'] {
  background: none;
  color: inherit;
}

@media (max-width: 1000px) {
  .toolbar :deep(.button-label) {
    display: none;
  }
}
</style>
