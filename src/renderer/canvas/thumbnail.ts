import type { Viewport } from '../../core/scene/model/camera';
import type { Drawing } from '../../core/scene/view/drawing';
import { frameBounds } from '../../core/scene/view/framing';
import { project, type Projection } from '../../core/scene/view/projection';
import { Raster } from '../../core/scene/draw/raster';
import { viewOf } from '../../core/scene/view/view';

export const THUMBNAIL: Viewport = { width: 168, height: 120 };

const MARGIN = 8;
const MOST_NODES = 30_000;
const MOST_EDGES = 6000;

/** Paints a sample of the whole drawing, in a few milliseconds whatever its size. */
export function paintThumbnail(canvas: HTMLCanvasElement, drawing: Drawing): Projection {
  const view = viewOf(project(drawing, frameBounds(drawing, drawing.bounds, THUMBNAIL, MARGIN), THUMBNAIL));
  const { nodes, edges } = drawing.scene;
  const width = (canvas.width = Math.round(THUMBNAIL.width * devicePixelRatio));
  const height = (canvas.height = Math.round(THUMBNAIL.height * devicePixelRatio));
  const raster = new Raster(width, height, devicePixelRatio);
  // Where only a sample of the edges could be drawn, it would be noise, and the nodes show the shape anyway.
  if (edges.total <= MOST_EDGES) raster.drawDensity(view);
  raster.drawNodes(view, Math.ceil(nodes.order.length / MOST_NODES));
  const image = new ImageData(width, height);
  raster.copyTo(image.data);
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  return view;
}
