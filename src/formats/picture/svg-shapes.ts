import { edgeColour } from '../../core/scene/draw/batches';
import { DUST_RADIUS } from '../../core/scene/draw/raster';
import { clipEdge, createSegment } from '../../core/scene/view/clip';
import { hexOf, opacityOf, withOpacity } from '../../core/scene/colour/colour';
import { rimColour } from '../../core/scene/colour/palettes';
import { radiusOf, rimOf, screenX, screenY } from '../../core/scene/view/projection';
import { edgesInView, strokesOf, type Stroke } from '../../core/scene/draw/strokes';
import { densityWidth, toneOf } from '../../core/scene/view/exposure';
import type { View } from '../../core/scene/view/view';

/** Fainter lines would round to nothing in eight bits, so they get narrower instead. */
const LEAST_OPACITY = 0.04;

export function decimal(value: number, places = 2): string {
  return String(Math.round(value * 10 ** places) / 10 ** places);
}

/** One element for each edge in view. */
export function* edgeShapes(view: View): Generator<string> {
  for (const stroke of view.dense ? plainStrokes(view) : strokesOf(view, edgesInView(view))) yield strokeShape(stroke);
}

/** Straight translucent lines, which add up to about the tone that the density has. */
function* plainStrokes(view: View): Generator<Stroke> {
  const { scene, gain } = view;
  const wanted = Math.min(toneOf(gain), gain / 3);
  const opacity = Math.max(LEAST_OPACITY, wanted);
  const segment = createSegment();
  for (let edge = 0; edge < scene.edges.ends.length / 2; edge++) {
    if (!clipEdge(view, edge, 1, segment)) continue;
    const colour = edgeColour(scene, edge);
    const width = (densityWidth(view, edge) * wanted) / opacity;
    yield { edge, colour: withOpacity(colour, opacity * opacityOf(colour)), width, path: Array.from(segment) };
  }
}

export function strokeShape({ colour, width, path, arrow }: Stroke): string {
  const [x, y, ...rest] = path.map((value) => decimal(value));
  const [hex, opacity] = [hexOf(colour), decimal(opacityOf(colour))];
  const outline = `M${x} ${y}${path.length === 4 ? 'L' : 'C'}${rest.join(' ')}`;
  const line = `<path d="${outline}" stroke="${hex}" stroke-width="${decimal(width, 3)}" stroke-opacity="${opacity}"/>`;
  if (!arrow) return `${line}\n`;
  const corners = arrow.map((value) => decimal(value)).join(' ');
  return `<g>${line}<polygon points="${corners}" fill="${hex}" fill-opacity="${opacity}"/></g>\n`;
}

/** One circle for each node in view, from back to front. */
export function* nodeShapes(view: View): Generator<string> {
  const { order, colours } = view.scene.nodes;
  for (let at = order.length - 1; at >= 0; at--) {
    const node = order[at];
    const [x, y, radius] = [screenX(view, node), screenY(view, node), radiusOf(view, node)];
    if (!(x > -radius && x < view.width + radius && y > -radius && y < view.height + radius)) continue;
    // As on the screen, a node under a pixel is fainter and not smaller. Viewers give such circles too much ink.
    const drawn = Math.max(radius, DUST_RADIUS);
    const colour = withOpacity(colours[node], opacityOf(colours[node]) * (radius / drawn) ** 2);
    yield discShape(x, y, drawn, colour, rimOf(radius), rimColour(colours[node]));
  }
}

export function discShape(x: number, y: number, radius: number, colour: number, rim: number, outline: number): string {
  const place = `cx="${decimal(x)}" cy="${decimal(y)}" r="${decimal(radius - rim / 2, 3)}"`;
  const stroke = rim > 0 ? ` stroke="${hexOf(outline)}" stroke-width="${decimal(rim)}"` : '';
  const opacity = opacityOf(colour) < 1 ? ` opacity="${decimal(opacityOf(colour))}"` : '';
  return `<circle ${place} fill="${hexOf(colour)}"${stroke}${opacity}/>\n`;
}
