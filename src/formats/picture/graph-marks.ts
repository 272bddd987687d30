import { opacityOf, parseColour, withOpacity } from '../../core/scene/colour/colour';
import { rimColour, THEME_COLOURS } from '../../core/scene/colour/palettes';
import type { Marker } from '../../core/scene/compose/compose';
import { edgeColour } from '../../core/scene/draw/batches';
import { DUST_RADIUS } from '../../core/scene/draw/raster';
import { edgesInView, strokesOf, type Stroke } from '../../core/scene/draw/strokes';
import type { Label } from '../../core/scene/labels/label';
import { HALO, textLinesOf } from '../../core/scene/labels/text-lines';
import type { Theme } from '../../core/scene/model/appearance';
import { FURTHEST_REACH } from '../../core/scene/model/shapes';
import { clipEdge, createSegment } from '../../core/scene/view/clip';
import { densityWidth, toneOf } from '../../core/scene/view/exposure';
import { radiusOf, rimOf, screenX, screenY, shapeOf } from '../../core/scene/view/projection';
import type { View } from '../../core/scene/view/view';
import type { Mark } from './marks';

/** Fainter lines would round to nothing in eight bits, so they get narrower instead. */
const LEAST_OPACITY = 0.04;

/** The screen draws strokes from front to back, and a painter from back to front. */
export function strokeMarks(strokes: Iterable<Stroke>): Mark[] {
  return Array.from(strokes, (stroke): Mark => ({ kind: 'stroke', ...stroke })).reverse();
}

/** One mark for each edge in view. */
export function* edgeMarks(view: View): Generator<Mark> {
  yield* view.dense ? plainStrokes(view) : strokeMarks(strokesOf(view, edgesInView(view)));
}

/** Straight translucent lines, which add up to about the tone that the density has. */
function* plainStrokes(view: View): Generator<Mark> {
  const { scene, gain } = view;
  const wanted = Math.min(toneOf(gain), gain / 3);
  const opacity = Math.max(LEAST_OPACITY, wanted);
  const segment = createSegment();
  for (let edge = 0; edge < scene.edges.ends.length / 2; edge++) {
    if (!clipEdge(view, edge, 1, segment)) continue;
    const colour = edgeColour(scene, edge);
    const ink = (densityWidth(view, edge) * wanted) / opacity;
    // An edge with more ink than its width can hold gets darker, and not wider.
    const darkening = Math.min(1 / opacity, Math.max(1, ink / (3 * view.lineWidth)));
    yield {
      kind: 'stroke',
      colour: withOpacity(colour, darkening * opacity * opacityOf(colour)),
      width: ink / darkening,
      path: Array.from(segment),
    };
  }
}

/** One mark for each node in view, from back to front. */
export function* nodeMarks(view: View): Generator<Mark> {
  const { order, colours } = view.scene.nodes;
  for (let at = order.length - 1; at >= 0; at--) {
    const node = order[at];
    const [x, y, radius] = [screenX(view, node), screenY(view, node), radiusOf(view, node)];
    const reach = FURTHEST_REACH * radius;
    if (!(x > -reach && x < view.width + reach && y > -reach && y < view.height + reach)) continue;
    // As on the screen, a node under a pixel is fainter and not smaller. Viewers give such circles too much ink.
    // But the nodes of a separated layer must not come to overlap.
    const drawn = view.scene.mostRadius === undefined ? Math.max(radius, DUST_RADIUS) : radius;
    const colour = withOpacity(colours[node], opacityOf(colours[node]) * (radius / drawn) ** 2);
    const rim = rimOf(radius) > 0 ? { width: rimOf(radius), colour: rimColour(colour) } : undefined;
    yield { kind: 'symbol', x, y, radius: drawn, shape: shapeOf(view, node), colour, rim };
  }
}

export function markerMarks(markers: readonly Marker[]): Mark[] {
  return markers.map((marker) => ({ kind: 'symbol', ...marker, colour: parseColour(marker.colour) }));
}

export function haloMarks(labels: readonly Label[], theme: Theme): Mark[] {
  const colour = THEME_COLOURS[theme].background;
  return textLinesOf(labels, theme).map((line) => ({ kind: 'halo', ...line, colour, opacity: HALO.opacity }));
}

export function labelMarks(labels: readonly Label[], theme: Theme): Mark[] {
  return textLinesOf(labels, theme).map((line) => ({ kind: 'text', ...line }));
}
