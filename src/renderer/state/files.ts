import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { Cancelled, messageOf } from '../../core/errors';
import type { ImportOptions, TablePreview } from '../../core/graph/import-options';
import type { SampleName } from '../../core/samples/sample-table';
import type { ChosenFile, Input } from '../../workspace/protocol';
import { latestDownload, workspace } from '../connection';
import { counted } from '../controls/numbers';
import { useMessages } from '../messages/store';
import { useDialogs } from './dialogs';
import { useView } from './view';

/** Where opening or saving a file waits for the user. */
export type OpeningStep =
  | { kind: 'preview'; files: ChosenFile[]; previews: TablePreview[]; options: ImportOptions }
  | { kind: 'unsaved'; proceed(): Promise<void> }
  | { kind: 'changed'; reason: string; answer(how: Input<'save'> | null): void }
  | { kind: 'failed'; name: string; reason: string; retry?: OpeningStep };

export function keysOf(files: ChosenFile[]): string[] {
  return files.map(({ key }) => key);
}

export const useFiles = defineStore('files', () => {
  const { state, call } = workspace;
  const step = shallowRef<OpeningStep | null>(null);
  /** What is being looked into. That is no job of the workspace's, but a large workbook takes a while. */
  const previewing = shallowRef<string | null>(null);

  async function explainFailure(name: string, work: () => Promise<void>, retry?: OpeningStep): Promise<void> {
    step.value = null;
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Cancelled)) step.value = { kind: 'failed', name, reason: messageOf(error), retry };
    }
  }

  async function replaceGraph(name: string, work: () => Promise<void>, retry?: OpeningStep): Promise<void> {
    const proceed = (): Promise<void> => explainFailure(name, work, retry);
    if (state.unsaved) step.value = { kind: 'unsaved', proceed };
    else await proceed();
  }

  function namesOf(files: ChosenFile[]): string {
    return files.map(({ name }) => name).join(' and ');
  }

  function read(files: ChosenFile[], options: ImportOptions, retry?: OpeningStep): Promise<void> {
    return replaceGraph(namesOf(files), () => call.open({ files: keysOf(files), options }), retry);
  }

  /** Tables are shown first, since their columns are guessed. */
  async function open(files: ChosenFile[]): Promise<void> {
    if (files.length === 0) return;
    await explainFailure(namesOf(files), async () => {
      previewing.value = namesOf(files);
      const previews = await call.previewTables({ files: keysOf(files) }).finally(() => (previewing.value = null));
      if (previews.length > 0) step.value = { kind: 'preview', files, previews, options: {} };
      else await read(files, {});
    });
  }

  async function choose(): Promise<void> {
    await open(await workspace.chooseFiles());
  }

  function openSample(name: SampleName): Promise<void> {
    return replaceGraph('the sample', () => call.openSample({ name }));
  }

  function recover(): Promise<void> {
    return replaceGraph('the unsaved work', () => call.recover());
  }

  /** Whether it was saved, which it is not when the user cancels. */
  async function save(as: boolean): Promise<boolean> {
    await useView().storeCamera();
    const name = await call.save({ as }).catch(askAboutChange);
    if (name !== null) await latestDownload();
    if (name !== null) useMessages().tell(`Saved ${name}.`);
    return name !== null;
  }

  async function askAboutChange(error: unknown): Promise<string | null> {
    if (!(error instanceof Error) || error.name !== 'ChangedElsewhere') throw error;
    const how = await new Promise<Input<'save'> | null>((answer) => {
      step.value = { kind: 'changed', reason: error.message, answer };
    });
    step.value = null;
    return how && call.save(how);
  }

  function pointToReport(): void {
    const count = state.report?.notices.length ?? 0;
    const action = { label: 'See the report', run: () => useDialogs().show('report') };
    if (count > 0) useMessages().tell(`Opened with ${counted(count, 'note')} on how the file was read.`, action);
  }

  watch(() => state.graph?.id, pointToReport);
  workspace.on('openRequested', open);
  return { step, previewing, open, read, choose, openSample, recover, save };
});
