import type { GraphDocument } from '../../core/document/document';
import type { Monitor } from '../../core/monitor';
import { saveProject } from '../../formats/project/project-file';
import { estimateExport, exportDocument, type ExportOptions } from '../../engine/export';

interface Writing {
  path: string;
  document: GraphDocument;
}

export function save({ path, document }: Writing, monitor: Monitor): Promise<void> {
  return saveProject(path, document, monitor);
}

export function exportTo({ path, document, ...options }: Writing & ExportOptions, monitor: Monitor): Promise<void> {
  return exportDocument(path, document, options, monitor);
}

export function estimate(input: { document: GraphDocument } & ExportOptions, monitor: Monitor): number | null {
  return estimateExport(input.document, input, monitor);
}
