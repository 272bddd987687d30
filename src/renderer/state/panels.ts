import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { nextTick, ref, watchEffect } from 'vue';

export type PanelName = 'left' | 'right' | 'table';

export const usePanels = defineStore('panels', () => {
  const remembered = useLocalStorage<Record<PanelName, boolean>>('panels.open', {
    left: true,
    right: true,
    table: false,
  });
  const open = ref({ ...remembered.value });
  const sizes = useLocalStorage<Record<PanelName, number>>('panels.sizes', { left: 280, right: 296, table: 260 });
  /** By title. Those not listed are open. */
  const folded = useLocalStorage<Record<string, boolean>>('panels.folded', { Forces: true });

  /** Whether the left panel is closed only to make room, and so is not remembered as closed. */
  const leftYields = ref(false);

  watchEffect(() => (remembered.value = { ...open.value, left: open.value.left || leftYields.value }));

  /** Closes the left panel for as long as the stage needs its room. */
  function yieldLeft(needed: boolean): void {
    if (!needed && leftYields.value) open.value.left = true;
    leftYields.value = needed && open.value.left;
    if (needed) open.value.left = false;
  }

  /** Brings a section of the left panel into view. */
  async function revealSection(title: string): Promise<void> {
    open.value.left = true;
    folded.value[title] = false;
    await nextTick();
    requestAnimationFrame(() => document.getElementById(`section-${title}`)?.scrollIntoView({ block: 'nearest' }));
  }

  return { open, sizes, folded, yieldLeft, revealSection };
});
