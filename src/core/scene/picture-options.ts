import { InputError } from '../errors';
import type { Positions } from '../graph/graph';
import type { Label } from './labels/label';
import type { Camera, Viewport } from './model/camera';
import type { Scene } from './model/scene';

export const LARGEST_PICTURE = 16_384;
export const SVG_EDGE_FORMS = ['auto', 'vector', 'image'] as const;
/** In characters. */
export const LONGEST_TEXT = { title: 300, caption: 3000 };

export interface PictureOptions {
  /** In pixels. One that is left out follows from the shape of the view or the graph; without both, the longer is 2,400. */
  width?: number;
  height?: number;
  /** What the screen shows, and the labels that it has. Without it, the picture frames the whole graph. */
  view?: { camera: Camera; viewport: Viewport; labels?: readonly Label[] };
  /** Nodes that are lit with their neighbours, as they are on screen. */
  selection?: readonly number[];
  /** Nodes in order along a path, which is lit. */
  path?: readonly number[];
  /** Nodes that are labelled first, and their neighbours next. They are lit while nothing else is. */
  focus?: readonly number[];
  /** Whether to mark where the picture misleads. */
  misleading?: boolean;
  title?: string;
  caption?: string;
  legend?: boolean;
  /** Whether the legend goes on past the largest categories. */
  fullLegend?: boolean;
  transparent?: boolean;
  /** How an SVG or PDF holds the edges. `auto`, the default, embeds an image when they show as density. */
  edges?: (typeof SVG_EDGE_FORMS)[number];
  /** The node attributes that a web page holds. Without it, all. */
  attributes?: readonly string[];
}

export interface PictureInput {
  scene: Scene;
  positions: Positions;
  options: PictureOptions;
  /** Of the document, for a web page with no title. */
  name?: string;
}

export function checkPictureOptions(options: PictureOptions): void {
  const { width, height } = options;
  for (const [name, side] of Object.entries({ width, height })) {
    if (side === undefined || (Number.isInteger(side) && side >= 1 && side <= LARGEST_PICTURE)) continue;
    throw new InputError(`The picture's ${name} must be a whole number from 1 to ${LARGEST_PICTURE}, not ${side}.`);
  }
  for (const name of ['title', 'caption'] as const) {
    if ((options[name]?.length ?? 0) <= LONGEST_TEXT[name]) continue;
    throw new InputError(`The ${name} can have at most ${LONGEST_TEXT[name]} characters.`);
  }
}
