<script setup lang="ts">
import ModalDialog from '../controls/ModalDialog.vue';
import { MENUS } from './command-table';
import { shortcutText } from './keys';

const GESTURES = [
  { label: 'Move the view', keys: ['Drag', 'Arrows'] },
  { label: 'Zoom', keys: ['Scroll'] },
  { label: 'Add to the selection', keys: ['Shift+click'] },
  { label: 'Box', keys: ['Shift+drag'] },
  { label: 'Lasso', keys: ['Alt+drag'] },
  { label: 'Focus on a node', keys: ['Double-click'] },
];

const emit = defineEmits<{ close: [] }>();
const sections = Object.entries(MENUS).map(([title, commands]) => ({
  title,
  rows: Object.values(commands).flatMap(({ label, keys }) =>
    keys ? [{ label: label.replace('…', ''), keys: keys.map(shortcutText) }] : [],
  ),
}));
sections.push({ title: 'On the graph', rows: GESTURES });
</script>

<template>
  <ModalDialog
    title="Keyboard shortcuts"
    description="Tab reaches every control. Single keys work whenever you are not typing."
    wide
    @close="emit('close')"
    @submit="emit('close')"
  >
    <div class="columns" tabindex="0" role="group" aria-label="Shortcuts">
      <section v-for="{ title, rows } in sections" :key="title">
        <h3>{{ title }}</h3>
        <dl>
          <div v-for="{ label, keys } in rows" :key="label" class="row">
            <dt class="grow">{{ label }}</dt>
            <dd class="row">
              <kbd v-for="key in keys" :key>{{ key }}</kbd>
            </dd>
          </div>
        </dl>
      </section>
    </div>
    <template #actions><button class="button primary">Close</button></template>
  </ModalDialog>
</template>

<style scoped>
.columns {
  columns: 230px;
  column-gap: 28px;
}

section {
  margin-bottom: 14px;
  break-inside: avoid;
}

h3 {
  margin-bottom: 4px;
  padding-bottom: 4px;
  border-bottom: 1px solid var(--line);
}

dl > .row {
  min-height: 24px;
}

kbd {
  min-width: 20px;
  padding: 0 5px;
  border: 1px solid var(--outline);
  border-radius: 4px;
  background: var(--raised);
  color: var(--text);
  font-size: 11px;
  line-height: 17px;
  text-align: center;
}
</style>
