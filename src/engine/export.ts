import type { Visibility } from '../core/analysis/filter';
import type { GraphDocument } from '../core/document/document';
import { InputError } from '../core/errors';
import { portion, type Monitor } from '../core/monitor';
import type { ParameterValues } from '../core/parameters';
import { withNameColumns } from '../core/scene/build/group-names';
import type { Theme } from '../core/scene/model/appearance';
import type { PictureInput, PictureOptions } from '../core/scene/picture-options';
import { writeAtomically } from '../formats/output/atomic-write';
import type { OutputFormat, Pieces, WriterInput } from '../formats/output/writer';
import type { FigurePreview } from '../formats/picture/preview';
import { outputFormatFor, piecesOf, withParameters } from '../formats/writers';
import { activeLayerOf, activePositionsOf } from './edits';
import { checkUnchanged, type KnownFile } from './file-stamp';
import { shownGraph, visibilityOf } from './visible-graph';

/** Loaded when it is needed, so that a plain table does not wait for it. */
const sceneCode = (): Promise<typeof import('../core/scene/build/build-scene')> =>
  import('../core/scene/build/build-scene');

export interface ExportOptions {
  /** By default, the one that the path's ending names. */
  format?: string;
  theme: Theme;
  picture?: PictureOptions;
  /** For the format's own parameters. */
  parameters?: ParameterValues;
  /** Leaves the document's colours and sizes out of a data file. */
  unstyled?: boolean;
  /** The file at the path as we last knew it. If it has changed since, it is kept. */
  replacing?: KnownFile;
}

/** Writes what the filters leave of the active layer, as it looks on screen. A project holds the whole document. */
export async function exportDocument(
  path: string,
  document: GraphDocument,
  options: ExportOptions,
  monitor: Monitor,
): Promise<void> {
  const { replacing } = options;
  const pieces = await exportedPieces(outputFormatFor(path, options.format), document, options, monitor);
  await writeAtomically(path, pieces, replacing && (() => checkUnchanged(replacing)));
}

/** The same, for what is no file. */
export async function exportedPieces(
  format: OutputFormat,
  document: GraphDocument,
  options: ExportOptions,
  monitor: Monitor,
): Promise<Pieces> {
  return piecesOf(format, await writerInputOf(format, document, options, monitor), monitor, options.parameters);
}

/** In bytes, or `null` for a format that cannot tell. */
export async function estimateExport(
  document: GraphDocument,
  options: ExportOptions,
  monitor: Monitor,
): Promise<number | null> {
  const format = outputFormatFor('', options.format);
  if (!format.estimate) return null;
  return format.estimate(
    withParameters(format, await writerInputOf(format, document, options, monitor), options.parameters).input,
  );
}

export interface ExportPreview extends FigurePreview {
  /** Of the file, or `null` for a format that cannot tell. */
  bytes: number | null;
}

/** A picture as it would be written, with at most `side` pixels each way. */
export async function previewExport(
  document: GraphDocument,
  options: ExportOptions,
  side: number,
  monitor: Monitor,
): Promise<ExportPreview> {
  const format = outputFormatFor('', options.format);
  if (format.content !== 'picture') throw new InputError(`A ${format.name} is not a picture, and has no preview.`);
  const plain = await writerInputOf(format, document, options, monitor);
  const { input } = withParameters(format, plain, options.parameters);
  const { previewOf } = await import('../formats/picture/preview');
  const preview = await previewOf(input.picture, { side, ofPage: format.interactive }, monitor);
  return { ...preview, bytes: (await format.estimate?.(input)) ?? null };
}

async function writerInputOf(
  { content }: OutputFormat,
  document: GraphDocument,
  options: ExportOptions,
  monitor: Monitor,
): Promise<WriterInput> {
  const { graph, filters } = document;
  if (content === 'project') return { graph, document };
  const visibility = visibilityOf(graph, filters, portion(monitor, 0, 0));
  if (content === 'picture') return { graph, picture: await pictureOf(document, visibility, options, monitor) };
  const appearance = options.unstyled ? undefined : document.appearance;
  const separatedRadius = document.layers.find(({ id }) => id === document.activeLayerId)?.radius;
  const styled = appearance
    ? (await sceneCode()).styledGraph(graph, appearance, options.theme, { radius: separatedRadius, visibility })
    : withNameColumns(graph, document.appearance.nodes.label);
  return {
    graph: shownGraph({ visibility }, { ...styled, positions: activePositionsOf(document) }),
    appearance,
    separatedRadius,
  };
}

async function pictureOf(
  document: GraphDocument,
  visibility: Visibility | undefined,
  options: ExportOptions,
  monitor: Monitor,
): Promise<PictureInput> {
  const { positions, origin } = activeLayerOf(document);
  const { title, caption } = document.appearance;
  const scene = (await sceneCode()).buildScene(document.graph, document.appearance, visibility, options.theme);
  return {
    scene: await (
      await import('./layer-scene')
    ).withLayerParts(scene, document, options.picture ?? {}, portion(monitor, 0, 0)),
    positions,
    name: document.name,
    options: { title, caption, focus: origin.kind === 'focus' ? origin.nodes : undefined, ...options.picture },
  };
}
