import { InputError } from '../../core/errors';
import type { Monitor } from '../../core/monitor';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import { labelsOf, layersOf, type Emphasis, type Layer } from '../../core/scene/compose/compose';
import type { Label } from '../../core/scene/labels/label';
import type { Viewport } from '../../core/scene/model/camera';
import {
  checkPictureOptions,
  LARGEST_PICTURE,
  type PictureInput,
  type PictureOptions,
} from '../../core/scene/picture-options';
import { drawingOf, type Drawing } from '../../core/scene/view/drawing';
import { frameAll, scaleOf } from '../../core/scene/view/framing';
import { project, type Projection } from '../../core/scene/view/projection';
import { viewOf, type View } from '../../core/scene/view/view';
import { labelMeasurer, missingFontNotice } from './fonts';
import { CAPTION, layOutText, printable, TITLE, type TextBlock } from './heading-layout';
import { layOutLegends, NO_LEGEND, type LegendLayout } from './legend-layout';
import { placed, type PlainMark } from './marks';
import { wholeView } from './whole-view';

/**
 * A picture laid out as a screen would be, in CSS pixels, and then enlarged. The title stands above the view, the legend
 * to its right and the caption below.
 */
export interface Figure {
  /** Of the file, in its pixels. */
  width: number;
  height: number;
  /** Its pixels per CSS pixel. */
  ratio: number;
  view: View;
  /** From the top of the page to the view's. It is a whole number of the file's pixels. */
  viewTop: number;
  layers: Layer[];
  emphasis: Emphasis;
  labels: readonly Label[];
  legend: PlainMark[];
  /** The title and the caption. */
  heading: PlainMark[];
  title: string;
  background?: string;
}

const DEFAULT_SIDE = 2400;
/** The whole graph is laid out as on a screen with this longer side, and at most this much longer than wide. */
const SCREEN_SIDE = 1100;
const MOST_ELONGATION = 2;
/** On a page too small for them, the legend and the heading shrink to these shares of it. */
const MOST_SHARE = { legend: 0.4, fullLegend: 0.6, heading: 0.5 };

/** Tells the monitor of characters that no font has. */
export function figureOf(picture: PictureInput | undefined, monitor?: Monitor): Figure {
  if (!picture) throw new InputError('A picture needs a position for every node. Lay the graph out first.');
  const { scene, positions, options } = picture;
  const { view: screen, selection, path, focus, fullLegend: full } = options;
  checkPictureOptions(options);
  const drawing = drawingOf(scene, positions);
  const measure = labelMeasurer();
  const natural = screen?.viewport ?? screenFor(drawing);
  const legendFor = ({ radius, lineWidth, height }: Projection): LegendLayout =>
    options.legend ? layOutLegends(scene, { full, height, radius, lineWidth, measure }) : NO_LEGEND;
  const legendScaleIn = ({ width, height }: Viewport, legend: LegendLayout): number =>
    Math.min(1, height / legend.height, (MOST_SHARE[full ? 'fullLegend' : 'legend'] * width) / legend.width);
  const headingFor = (width: number): TextBlock[] => [
    layOutText(options.title, TITLE, { width, theme: scene.theme, measure }),
    layOutText(options.caption, CAPTION, { width, theme: scene.theme, measure }),
  ];

  const draft = legendFor(project(drawing, screen?.camera ?? frameAll(drawing, natural), natural));
  const naturalWidth = natural.width + draft.width * legendScaleIn(natural, draft);
  const naturalHeight = natural.height + heightOf(headingFor(naturalWidth));
  const { width, height } = sizeOf(options, naturalWidth / naturalHeight);
  // A view is shown whole whatever the shape. The whole graph is framed afresh, and its labels never shrink.
  const ratio = screen
    ? Math.min(width / naturalWidth, height / naturalHeight)
    : Math.max(1, Math.sqrt((width * height) / (naturalWidth * naturalHeight)));
  const page = { width: width / ratio, height: height / ratio };

  const [title, caption] = headingFor(page.width);
  const headingScale = screen ? 1 : Math.min(1, (MOST_SHARE.heading * page.height) / heightOf([title, caption]));
  const viewTop = Math.floor(title.height * headingScale * ratio) / ratio;
  const body = { width: page.width, height: page.height - viewTop - caption.height * headingScale };
  const legendWidth = draft.width * legendScaleIn(screen ? natural : body, draft);
  const viewport = { width: body.width - legendWidth, height: body.height };
  const span = screen && Math.min(viewport.width, viewport.height) / scaleOf(screen.camera, natural);
  const view = span ? viewOf(project(drawing, { ...screen.camera, span }, viewport)) : wholeView(drawing, viewport);

  // Only now is it known how large the examples of sizes are.
  const legend = legendFor({ ...view, height: natural.height });
  const legendScale = Math.min(1, legendWidth / legend.width, viewport.height / legend.height);
  const emphasis = { selection, path, focus };
  const layers = layersOf(view, emphasis);
  const figure: Figure = {
    ...{ width, height, ratio, view, viewTop, layers, emphasis },
    labels: screen?.labels ? carriedOver(screen.labels, natural, view) : labelsOf(layers, emphasis, measure),
    legend: placed(legend.marks, viewport.width, viewTop, legendScale),
    heading: [
      ...placed(title.marks, 0, 0, headingScale),
      ...placed(caption.marks, 0, viewTop + viewport.height, headingScale),
    ],
    title: printable(options.title),
    background: options.transparent ? undefined : THEME_COLOURS[scene.theme].background,
  };
  const notice = missingFontNotice(textsOf(figure));
  if (notice) monitor?.notice(notice);
  return figure;
}

export function textsOf({ labels, legend, heading }: Figure): string[] {
  const written = [...heading, ...legend].flatMap((mark) => (mark.kind === 'text' ? mark.text : []));
  return [...labels.flatMap(({ lines }) => lines), ...written];
}

/** The screen's labels, in a view that has the same middle and may be larger, or in another theme. */
function carriedOver(labels: readonly Label[], screen: Viewport, view: View): Label[] {
  const [across, down] = [(view.width - screen.width) / 2, (view.height - screen.height) / 2];
  const { groups, nodes } = view.scene;
  const colourOf = (group: number): number | undefined => {
    const member = nodes.order.find((node) => groups?.ofNode[node] === group);
    return member === undefined ? undefined : nodes.colours[member];
  };
  return labels.map((label) => ({
    ...label,
    colour: label.group === undefined ? label.colour : colourOf(label.group),
    left: label.left + across,
    right: label.right + across,
    top: label.top + down,
    bottom: label.bottom + down,
  }));
}

function heightOf(blocks: TextBlock[]): number {
  return blocks.reduce((sum, { height }) => sum + height, 0);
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
