import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { nextTick } from 'vue';

export type PanelName = 'left' | 'right' | 'table';

export const usePanels = defineStore('panels', () => {
  const open = useLocalStorage<Record<PanelName, boolean>>('panels.open', { left: true, right: true, table: false });
  const sizes = useLocalStorage<Record<PanelName, number>>('panels.sizes', { left: 280, right: 296, table: 260 });
  /** By title. Those not listed are open. */
  const folded = useLocalStorage<Record<string, boolean>>('panels.folded', { Forces: true });

  /** Brings a section of the left panel into view. */
  async function revealSection(title: string): Promise<void> {
    open.value.left = true;
    folded.value[title] = false;
    await nextTick();
    requestAnimationFrame(() => document.getElementById(`section-${title}`)?.scrollIntoView({ block: 'nearest' }));
  }

  return { open, sizes, folded, revealSection };
});
