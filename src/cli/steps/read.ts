import type { GraphDocument } from '../../core/document/document';
import { listedNames } from '../../engine/names';
import type { InputFile } from '../../engine/protect-inputs';
import { readDocument, type ReadDocument } from '../../engine/read-document';
import { isWaiting } from '../../engine/recipes';
import { importOptionsOf, type ImportFlags } from '../flags/import-flags';
import { terminal } from '../terminal/terminal';

export interface ReadInput extends ReadDocument {
  inputs: InputFile[];
}

export async function readInput(paths: string[], flags: ImportFlags): Promise<ReadInput> {
  const options = importOptionsOf(flags);
  const read = await readDocument(paths, options, terminal);
  const notices = [...read.notices, ...layerNotices(read.document)];
  notices.forEach((notice) => terminal.notice(notice));
  return { ...read, notices, inputs: paths.map((path) => ({ path, options })) };
}

function layerNotices({ layers, activeLayerId }: GraphDocument): string[] {
  const waiting = layers.filter(isWaiting);
  const stopped = layers.filter(({ id, status }) => id === activeLayerId && status === 'stopped');
  return [
    ...(waiting.length > 0 ? [`${listedNames(waiting)} had not finished when the project was saved.`] : []),
    ...(stopped.length > 0 ? [`${listedNames(stopped)} was stopped before it finished.`] : []),
  ];
}
