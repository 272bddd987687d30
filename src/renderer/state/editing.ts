import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import type { ChosenFile, Input } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useMessages } from '../messages/store';
import { onRenumbered } from '../sync/graph';

export type Edit = Input<'edit'>['edit'];
export type Items = Extract<Edit, { kind: 'delete' }>['items'];

/** The dialogs that lead to an edit, with what each is about. */
export type EditDialog =
  | { kind: 'set'; subject: Subject; items: Items; count: number; column?: string }
  | { kind: 'add'; subject: Subject }
  | { kind: 'rename' | 'retype'; subject: Subject; column: string }
  | { kind: 'merge'; nodes: number[] }
  | { kind: 'duplicates'; subject: Subject }
  | { kind: 'join'; file: ChosenFile };

export const useEditing = defineStore('editing', () => {
  const { state, call } = workspace;
  const dialog = shallowRef<EditDialog | null>(null);

  /** Says what an edit did, and offers to take it back for as long as nothing else has happened. */
  function report(summary: string): void {
    const step = (): string => `${state.history.undo} ${state.graph?.revision}`;
    const made = step();
    if (summary) useMessages().tell(summary, { label: 'Undo', run: () => step() === made && call.undo() });
  }

  async function make(edit: Edit, acceptsLoss = false): Promise<void> {
    report((await call.edit({ edit, numbering: state.graph?.numbering, acceptsLoss })).summary);
  }

  function setValue(subject: Subject, item: number, column: string, value: string): Promise<void> {
    return make({ kind: 'set-values', subject, items: [item], column, value });
  }

  async function chooseTable(): Promise<void> {
    const [file] = await workspace.chooseFiles();
    if (file) dialog.value = { kind: 'join', file };
  }

  onRenumbered(() => (dialog.value = null));
  return { dialog, report, make, setValue, chooseTable };
});
