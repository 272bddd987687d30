import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { PassKind } from '../../core/passes/pass-table';
import { onNewGraph } from '../sync/graph';

export type DialogName = 'samples' | 'report' | 'export' | 'pass' | 'shortcuts' | 'diagnostics';

export const useDialogs = defineStore('dialogs', () => {
  const current = ref<DialogName | null>(null);
  /** The one whose form the pass dialog holds. */
  const pass = ref<PassKind>('layout');

  function showPass(kind: PassKind): void {
    pass.value = kind;
    show('pass');
  }

  function show(name: DialogName | null): void {
    current.value = name;
  }

  onNewGraph(() => show(null));
  return { current, pass, show, showPass };
});
