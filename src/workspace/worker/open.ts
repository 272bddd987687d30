import type { GraphDocument } from '../../core/document/document';
import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import type { Positions } from '../../core/graph/graph';
import type { ImportOptions, TablePreview } from '../../core/graph/import-options';
import { DEFAULT_LAYOUT } from '../../core/layout/options';
import { portion, type Monitor } from '../../core/monitor';
import { buildSample, SAMPLES, type SampleName } from '../../core/samples/sample-table';
import { previewTables } from '../../formats/preview-tables';
import { isProjectFile } from '../../formats/project/project-file';
import { withLayer } from '../../engine/edits';
import { firstDocument, placedShare } from '../../engine/first-document';
import { readDocument, type ReadDocument } from '../../engine/read-document';
import { sketchOf } from '../../engine/sketch';

/** With this share of the nodes placed by the file, the rest are laid out around them. */
const MOSTLY_PLACED = 0.5;
const READING_SHARE = 0.9;

export interface FileRequest {
  paths: string[];
  options?: ImportOptions;
}

export interface Opened extends ReadDocument {
  adjacency: Adjacency;
  /** Present when the document's one layer is a sketch that has yet to be laid out. */
  layout?: { around?: Positions };
}

export async function openFiles({ paths, options = {} }: FileRequest, monitor: Monitor): Promise<Opened> {
  return prepared(await readDocument(paths, options, portion(monitor, 0, READING_SHARE)), monitor);
}

export function openSample({ name }: { name: SampleName }, monitor: Monitor): Opened {
  const document = firstDocument(SAMPLES[name].title, buildSample(name));
  return prepared({ document, format: 'Sample', notices: [], isProject: false }, monitor);
}

export async function previewFiles({ paths, options }: FileRequest): Promise<TablePreview[]> {
  return (await Promise.all(paths.map(isProjectFile))).includes(true) ? [] : previewTables(paths, options);
}

function prepared(read: ReadDocument, monitor: Monitor): Opened {
  monitor.progress('Finding neighbours', READING_SHARE);
  const { graph, layers, activeLayerId } = read.document;
  const adjacency = adjacencyOf(graph);
  if (layers.length) {
    return { ...read, adjacency, document: { ...read.document, activeLayerId: activeLayerId ?? layers[0].id } };
  }
  const around = graph.positions && placedShare(graph.positions) >= MOSTLY_PLACED ? graph.positions : undefined;
  const origin = { kind: 'layout', ...DEFAULT_LAYOUT, start: around ? 'file' : 'auto' } as const;
  const document: GraphDocument = withLayer(read.document, { parentId: null, origin, positions: sketchOf(adjacency) });
  return { ...read, adjacency, document, layout: { around } };
}
