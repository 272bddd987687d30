import { defineStore } from 'pinia';
import { ref } from 'vue';
import { onNewGraph } from '../sync/graph';

export type DialogName = 'samples' | 'report' | 'export' | 'layout' | 'auto-tune' | 'shortcuts';

export const useDialogs = defineStore('dialogs', () => {
  const current = ref<DialogName | null>(null);

  function show(name: DialogName | null): void {
    current.value = name;
  }

  onNewGraph(() => show(null));
  return { current, show };
});
