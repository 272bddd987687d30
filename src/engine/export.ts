import { applyFilters } from '../core/analysis/apply-filters';
import type { Visibility } from '../core/analysis/filter';
import { subgraphOf } from '../core/analysis/subgraph';
import type { GraphDocument } from '../core/document/document';
import type { Graph } from '../core/graph/graph';
import { portion, type Monitor } from '../core/monitor';
import type { Theme } from '../core/scene/model/appearance';
import { buildScene, styledGraph } from '../core/scene/build/build-scene';
import type { PictureInput, PictureOptions } from '../core/scene/model/picture-options';
import { estimateSvgBytes } from '../formats/picture/svg-size';
import { outputFormatFor, writeGraphFile } from '../formats/writers';
import { activeLayerOf } from './edits';

const PICTURE_FORMATS = ['png', 'svg'];

export interface ExportOptions {
  /** By default, the one that the path's ending names. */
  format?: string;
  theme: Theme;
  picture?: PictureOptions;
}

/** Writes what the filters leave of the active layer, as it looks on screen. A project holds the whole document. */
export async function exportDocument(
  path: string,
  document: GraphDocument,
  options: ExportOptions,
  monitor: Monitor,
): Promise<void> {
  const format = outputFormatFor(path, options.format);
  const { graph } = document;
  if (format.id === 'project') return writeGraphFile(path, { graph, document }, monitor, format);
  const visibility = visibilityOf(document, monitor);
  const input = PICTURE_FORMATS.includes(format.id)
    ? { graph, picture: pictureOf(document, visibility, options) }
    : { graph: dataOf(document, visibility, options.theme) };
  return writeGraphFile(path, input, monitor, format);
}

/** In bytes, or `null` for a format that cannot tell. */
export function estimateExport(document: GraphDocument, options: ExportOptions, monitor: Monitor): number | null {
  if (options.format !== 'svg') return null;
  return estimateSvgBytes(pictureOf(document, visibilityOf(document, monitor), options));
}

function visibilityOf({ graph, filters }: GraphDocument, monitor: Monitor): Visibility | undefined {
  return filters.some(({ enabled }) => enabled) ? applyFilters(graph, filters, portion(monitor, 0, 0)) : undefined;
}

function pictureOf(document: GraphDocument, visibility: Visibility | undefined, options: ExportOptions): PictureInput {
  const { positions, origin } = activeLayerOf(document);
  const scene = buildScene(document.graph, document.appearance, visibility, options.theme);
  return {
    scene,
    positions,
    options: { focus: origin.kind === 'focus' ? origin.nodes : undefined, ...options.picture },
  };
}

function dataOf(document: GraphDocument, visibility: Visibility | undefined, theme: Theme): Graph {
  const { graph, appearance, activeLayerId } = document;
  const positions = activeLayerId === null ? graph.positions : activeLayerOf(document).positions;
  const styled = { ...styledGraph(graph, appearance, theme), positions };
  return visibility ? subgraphOf(styled, visibility).graph : styled;
}
