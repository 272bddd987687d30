import { hexOf } from '../colour/colour';
import { THEME_COLOURS } from '../colour/palettes';
import type { Label } from '../labels/label';
import { anchorRadius } from '../labels/label-space';
import { apothemOf } from '../model/shapes';
import { isInView, screenX, screenY, shapeOf } from '../view/projection';
import type { View } from '../view/view';
import { markedOf, NO_NODES, type Emphasis } from './emphasis';

/** A filled shape over a node. A ring is a few of them, each smaller than the last. */
export interface Marker {
  x: number;
  y: number;
  radius: number;
  /** CSS hex. */
  colour: string;
  /** An index into `SHAPES`. */
  shape: number;
}

/** Labelled nodes get a ring, which shows that they are meant, where they are fewer than this share of those in view. */
const RINGED_SHARE = 0.45;
const RING = { labelled: 1, gap: 1.25, selected: 2, hovered: 1.25 };

/** The rings of labelled, hovered and selected nodes, from back to front. */
export function markersOf(
  layers: readonly { view: View }[],
  emphasis: Emphasis,
  labels: readonly Label[],
  hovered = NO_NODES,
): Marker[] {
  const { view } = layers[layers.length - 1];
  const { colours } = view.scene.nodes;
  const { text, accent, background } = THEME_COLOURS[view.scene.theme];
  /** Each band is given by how far it reaches beyond the node's outline. */
  const stack = (node: number, bands: [beyond: number, colour: string][], core = 0): Marker[] => {
    if (!colours[node] || !isInView(view, node)) return [];
    const [x, y, radius, shape] = [
      screenX(view, node),
      screenY(view, node),
      anchorRadius(view, node),
      shapeOf(view, node),
    ];
    bands.push([core, hexOf(colours[node])]);
    return bands.map(([beyond, colour]) => ({ x, y, radius: radius + beyond / apothemOf(shape), colour, shape }));
  };
  const ring = (node: number, width: number, colour: string): Marker[] =>
    stack(node, [
      [RING.gap + width, colour],
      [RING.gap, background],
    ]);
  const labelled = labels.flatMap(({ node }) => node ?? []).reverse();
  return [
    ...(labelled.length < RINGED_SHARE * view.nodesInView ? labelled : []).flatMap((node) =>
      stack(
        node,
        [
          [RING.labelled, background],
          [0, text],
        ],
        -RING.labelled,
      ),
    ),
    ...hovered.flatMap((node) => ring(node, RING.hovered, text)),
    ...markedOf(emphasis).flatMap((node) => ring(node, RING.selected, accent)),
  ];
}
