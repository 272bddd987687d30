import { blendColours, parseColour, withOpacity } from '../colour/colour';
import { THEME_COLOURS } from '../colour/palettes';
import { clipEdge, createSegment, lengthOf } from '../view/clip';
import type { Projection } from '../view/projection';
import type { Stroke } from './strokes';

/** A limb is drawn once its nodes take up `fromArea` square pixels, and widens with that area. */
const WIDTH = { fromArea: 100, least: 0.45, power: 0.28, most: 3.2 };
/** Larger nodes show the small limbs by themselves, so that area grows by this many nodes' squared radii. */
const AREA_PER_SQUARED_RADIUS = 1200;
/** The trunk fades out between these radii of a node, since by then the plain edges can be followed. */
const FADE = { from: 1.5, to: 2.5 };
const OPACITY = 0.85;
/** How far a limb's colour moves from its node's to the text's. */
const CONTRAST = 0.6;
const MARGIN = 4;

/** The limbs of a large tree, to draw over nodes so dense that they would hide its edges. The heaviest comes first. */
export function* trunkStrokes(projection: Projection): Generator<Stroke> {
  const { scene, spacing, scale, radius } = projection;
  const opacity = OPACITY * Math.min(1, (FADE.to - radius) / (FADE.to - FADE.from));
  if (!scene.trunk || opacity <= 0) return;
  const { ends, loads } = scene.trunk;
  const limbs = { ...projection, scene: { ...scene, edges: { ...scene.edges, ends } } };
  const text = parseColour(THEME_COLOURS[scene.theme].text);
  const leastArea = WIDTH.fromArea + AREA_PER_SQUARED_RADIUS * radius * radius;
  const segment = createSegment();
  for (let edge = 0; edge < loads.length; edge++) {
    const area = loads[edge] * (spacing * scale) ** 2;
    if (area < leastArea) return;
    if (!clipEdge(limbs, edge, MARGIN, segment) || lengthOf(segment) === 0) continue;
    const width = Math.min(WIDTH.most, WIDTH.least * (area / leastArea) ** WIDTH.power);
    const colour = withOpacity(blendColours(scene.nodes.colours[ends[2 * edge + 1]], text, CONTRAST), opacity);
    yield { edge, colour, width, path: Array.from(segment) };
  }
}
