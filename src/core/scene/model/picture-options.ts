import { InputError } from '../../errors';
import type { Positions } from '../../graph/graph';
import type { Camera, Viewport } from './camera';
import type { Scene } from './scene';

export const LARGEST_PICTURE = 16_384;
export const SVG_EDGE_FORMS = ['auto', 'vector', 'image'] as const;

export interface PictureOptions {
  /** In pixels. One that is left out follows from the shape of the view or the graph; without both, the longer is 2,400. */
  width?: number;
  height?: number;
  /** What the screen shows. Without it, the picture frames the whole graph. */
  view?: { camera: Camera; viewport: Viewport };
  /** Nodes that are labelled first, and their neighbours next. */
  focus?: readonly number[];
  legend?: boolean;
  transparent?: boolean;
  /** How an SVG holds the edges. `auto`, the default, embeds an image when they are so many that they show as density. */
  edges?: (typeof SVG_EDGE_FORMS)[number];
}

export interface PictureInput {
  scene: Scene;
  positions: Positions;
  options: PictureOptions;
}

export function checkPictureOptions({ width, height }: PictureOptions): void {
  for (const [name, side] of Object.entries({ width, height })) {
    if (side === undefined || (Number.isInteger(side) && side >= 1 && side <= LARGEST_PICTURE)) continue;
    throw new InputError(`The picture's ${name} must be a whole number from 1 to ${LARGEST_PICTURE}, not ${side}.`);
  }
}
