import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import type { ImportOptions, TablePreview } from '../../core/graph/import-options';
import { portion, type Monitor } from '../../core/monitor';
import { buildSample, SAMPLES, type SampleName } from '../../core/samples/sample-table';
import { previewTables } from '../../formats/preview-tables';
import { firstDocument, withLayerToShow } from '../../engine/first-document';
import { projectFormOf, readDocument, type ReadDocument } from '../../engine/read-document';

const READING_SHARE = 0.9;

export interface FileRequest {
  paths: string[];
  options?: ImportOptions;
}

export interface Opened extends ReadDocument {
  adjacency: Adjacency;
}

export async function openFiles({ paths, options = {} }: FileRequest, monitor: Monitor): Promise<Opened> {
  return prepared(await readDocument(paths, options, portion(monitor, 0, READING_SHARE)), monitor);
}

export function openSample({ name }: { name: SampleName }, monitor: Monitor): Opened {
  const document = firstDocument(SAMPLES[name].title, buildSample(name));
  return prepared({ document, format: 'Sample', notices: [], isProject: false }, monitor);
}

export async function previewFiles({ paths, options }: FileRequest): Promise<TablePreview[]> {
  return (await Promise.all(paths.map(projectFormOf))).some(Boolean) ? [] : previewTables(paths, options);
}

function prepared(read: ReadDocument, monitor: Monitor): Opened {
  monitor.progress('Finding neighbours', READING_SHARE);
  const adjacency = adjacencyOf(read.document.graph);
  return { ...read, adjacency, document: withLayerToShow(read.document, adjacency) };
}
