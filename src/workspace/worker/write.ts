import type { GraphDocument } from '../../core/document/document';
import type { Monitor } from '../../core/monitor';
import {
  estimateExport,
  exportDocument,
  previewExport,
  type ExportOptions,
  type ExportPreview,
} from '../../engine/export';
import { stampOf } from '../../engine/file-stamp';
import { checkKeepsInputs, type InputFile } from '../../engine/protect-inputs';
import { outputFormatFor } from '../../formats/writers';

interface Writing {
  path: string;
  document: GraphDocument;
  /** The files that the document was read from. */
  inputs?: readonly InputFile[];
}

/** Gives the stamp of the file as it was written. */
export async function save(
  input: Writing & Pick<ExportOptions, 'replacing'>,
  monitor: Monitor,
): Promise<string | undefined> {
  await exportTo({ ...input, format: 'project', theme: 'light' }, monitor);
  return stampOf(input.path);
}

export async function exportTo(
  { path, document, inputs = [], ...options }: Writing & ExportOptions,
  monitor: Monitor,
): Promise<void> {
  const format = outputFormatFor(path, options.format);
  await checkKeepsInputs({ path, format }, document, inputs, 'Choose another name.');
  await exportDocument(path, document, options, monitor);
}

export function estimate(input: { document: GraphDocument } & ExportOptions, monitor: Monitor): Promise<number | null> {
  return estimateExport(input.document, input, monitor);
}

export function preview(
  input: { document: GraphDocument; side: number } & ExportOptions,
  monitor: Monitor,
): Promise<ExportPreview> {
  return previewExport(input.document, input, input.side, monitor);
}
