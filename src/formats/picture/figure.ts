import { InputError } from '../../core/errors';
import type { Viewport } from '../../core/scene/model/camera';
import { drawingOf, type Drawing } from '../../core/scene/view/drawing';
import { frameAll, scaleOf } from '../../core/scene/view/framing';
import { withNeighbours } from '../../core/scene/view/highlight';
import { labelCandidates, placeLabels, type Label } from '../../core/scene/labels/labels';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import {
  checkPictureOptions,
  LARGEST_PICTURE,
  type PictureInput,
  type PictureOptions,
} from '../../core/scene/model/picture-options';
import { project } from '../../core/scene/view/projection';
import { viewOf, type View } from '../../core/scene/view/view';
import { labelMeasurer } from './fonts';
import { layOutLegends, type LegendLayout } from './legend-layout';

/** A picture laid out as a screen would be, in CSS pixels, and then enlarged. The legend stands to the view's right. */
export interface Figure {
  /** Of the file, in its pixels. */
  width: number;
  height: number;
  /** Its pixels per CSS pixel. */
  ratio: number;
  view: View;
  labels: Label[];
  legend: LegendLayout;
  /** Below 1 when the legend had to shrink to fit. */
  legendScale: number;
  background?: string;
}

const DEFAULT_SIDE = 2400;
/** The whole graph is laid out as on a screen with this longer side, and at most this much longer than wide. */
const SCREEN_SIDE = 1100;
const MOST_ELONGATION = 2;
const MOST_LEGEND_SHARE = 0.4;

export function figureOf(picture: PictureInput | undefined): Figure {
  if (!picture) throw new InputError('A picture needs a position for every node. Lay the graph out first.');
  const { scene, positions, options } = picture;
  checkPictureOptions(options);
  const drawing = drawingOf(scene, positions);
  const measure = labelMeasurer();
  const legend = layOutLegends(options.legend ? scene.legends : [], measure);
  const natural = options.view?.viewport ?? screenFor(drawing);
  const naturalWidth = natural.width + legend.width * legendScaleIn(natural, legend);
  const { width, height } = sizeOf(options, naturalWidth / natural.height);
  // A view is shown whole whatever the shape. The whole graph is framed afresh, and its labels never shrink.
  const ratio = options.view
    ? Math.min(width / naturalWidth, height / natural.height)
    : Math.max(1, Math.sqrt((width * height) / (naturalWidth * natural.height)));
  const legendScale = legendScaleIn(options.view ? natural : { width: width / ratio, height: height / ratio }, legend);
  const viewport = { width: width / ratio - legend.width * legendScale, height: height / ratio };
  const camera = options.view
    ? {
        ...options.view.camera,
        span: Math.min(viewport.width, viewport.height) / scaleOf(options.view.camera, natural),
      }
    : frameAll(drawing, viewport);
  const view = viewOf(project(drawing, camera, viewport));
  const labels = placeLabels(view, labelCandidates(view, withNeighbours(scene, options.focus ?? [])), measure);
  const background = options.transparent ? undefined : THEME_COLOURS[scene.theme].background;
  return { width, height, ratio, view, labels, legend, legendScale, background };
}

function legendScaleIn({ width, height }: Viewport, legend: LegendLayout): number {
  return Math.min(1, height / legend.height, (MOST_LEGEND_SHARE * width) / legend.width);
}

function screenFor({ bounds: { left, right, bottom, top } }: Drawing): Viewport {
  const shape = Math.min(MOST_ELONGATION, Math.max(1 / MOST_ELONGATION, (right - left) / (top - bottom) || 1));
  return { width: SCREEN_SIDE * Math.min(1, shape), height: SCREEN_SIDE / Math.max(1, shape) };
}

function sizeOf({ width, height }: PictureOptions, shape: number): Viewport {
  const whole = (side: number): number => Math.min(LARGEST_PICTURE, Math.max(1, Math.round(side)));
  const across = width ?? whole(height === undefined ? DEFAULT_SIDE * Math.min(1, shape) : height * shape);
  return { width: across, height: height ?? whole(across / shape) };
}
