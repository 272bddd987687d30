// The one account of what a figure holds and in which order. Every format paints from it.
import { markersOf } from '../../core/scene/compose/compose';
import { shapesAbove, shapesBehind, type OutlineShape } from '../../core/scene/draw/outline-shapes';
import { trunkStrokes } from '../../core/scene/draw/trunk-strokes';
import type { PictureOptions } from '../../core/scene/picture-options';
import type { View } from '../../core/scene/view/view';
import type { PicturePart } from './bands';
import type { Figure } from './figure';
import { edgeMarks, haloMarks, labelMarks, markerMarks, nodeMarks, strokeMarks } from './graph-marks';
import type { Mark } from './marks';

export interface MarksLayer {
  name: string;
  /** An estimate of how many marks there are. */
  count: number;
  marks(): Iterable<Mark>;
}

/** Too much for marks, and so drawn by the rasteriser. */
export interface ImageLayer {
  name: string;
  view: View;
  part: PicturePart;
}

export type FigureLayer = MarksLayer | ImageLayer;

/** Layers that are painted together, and then laid over what came before. */
export interface LayerGroup {
  layers: FigureLayer[];
  opacity: number;
  /** Whether they count from the view's corner and end at its sides. Otherwise they count from the page's. */
  inView: boolean;
}

/** `pixels` is for a format that keeps no shapes, where the rasteriser is quickest for any number of nodes. */
export type EdgeForm = NonNullable<PictureOptions['edges']> | 'pixels';

/** More circles than this bring an editor to a halt. */
const MOST_CIRCLES = 50_000;

/** From back to front. */
export function layerGroupsOf(figure: Figure, form: EdgeForm = 'auto'): LayerGroup[] {
  const { layers, emphasis, labels, view } = figure;
  const { theme } = view.scene;
  const outlines = (shapes: OutlineShape[]): Mark[] => shapes.map((shape) => ({ kind: 'outline', ...shape }));
  const lettering = [
    ...listed('Misleading', outlines(shapesAbove(view))),
    ...listed('Markers', markerMarks(markersOf(layers, emphasis, labels))),
    ...listed('Halos', haloMarks(labels, theme)),
    ...listed('Labels', labelMarks(labels, theme)),
  ];
  const surround = [...listed('Legend', figure.legend), ...listed('Title', figure.heading)];
  return [
    { layers: listed('Map', outlines(shapesBehind(view))), opacity: 1, inView: true },
    ...layers.map(({ view, opacity }, level) => ({
      layers: graphLayers(view, form, level > 0),
      opacity,
      inView: true,
    })),
    { layers: lettering, opacity: 1, inView: true },
    { layers: surround, opacity: 1, inView: false },
  ];
}

function graphLayers(view: View, form: EdgeForm, lit: boolean): FigureLayer[] {
  const [edges, nodes] = lit ? ['Lit edges', 'Lit nodes'] : ['Edges', 'Nodes'];
  const edgesAsImage = form === 'vector' ? false : view.dense || (form === 'image' && !lit);
  const nodesAsImage = form === 'pixels' || (edgesAsImage && view.nodesInView > MOST_CIRCLES);
  return [
    edgesAsImage
      ? { name: edges, view, part: 'edges' }
      : { name: edges, count: view.edgesInView, marks: () => edgeMarks(view) },
    nodesAsImage
      ? { name: nodes, view, part: 'nodes' }
      : { name: nodes, count: view.nodesInView, marks: () => nodeMarks(view) },
    ...listed('Trunk', strokeMarks(trunkStrokes(view))),
  ];
}

/** No layer for no marks. */
function listed(name: string, marks: readonly Mark[]): MarksLayer[] {
  return marks.length === 0 ? [] : [{ name, count: marks.length, marks: () => marks }];
}
