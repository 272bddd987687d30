import type Sigma from 'sigma';
import { hexOf } from '../../core/scene/colour/colour';
import { ANCHOR, anchorRadius } from '../../core/scene/labels/labels';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import { isInView, type Projection } from '../../core/scene/view/projection';
import type { CameraController } from './camera-controller';

export interface Marked {
  /** The few nodes of a crowd that are labelled. */
  anchors: readonly number[];
  selected: readonly number[];
  hovered: readonly number[];
}

const RING = { gap: 1.25, selected: 2, hovered: 1.25 };

/** Puts the nodes that matter into sigma's graph, each as a stack of discs. */
export function placeMarkers(
  sigma: Sigma,
  cameras: CameraController,
  projection: Projection | undefined,
  marked: Marked,
): void {
  const graph = sigma.getGraph();
  graph.clear();
  // Sigma draws no layer while its graph is empty.
  graph.addNode('origin', { x: 0, y: 0, size: 0, color: '#00000000', zIndex: 0 });
  if (!projection) return;
  const { scene, positions } = projection;
  const { text, accent, background } = THEME_COLOURS[scene.theme];
  const stack = (node: number, rings: [size: number, color: string][], core: number): void => {
    if (!scene.nodes.colours[node] || !isInView(projection, node)) return;
    const at = cameras.toSigma(positions[2 * node], positions[2 * node + 1]);
    for (const [size, color] of [...rings, [core, hexOf(scene.nodes.colours[node])]]) {
      graph.addNode(graph.order, { ...at, size, color, zIndex: graph.order });
    }
  };
  const ring = (node: number, width: number, colour: string): void => {
    const radius = anchorRadius(projection, node);
    stack(
      node,
      [
        [radius + RING.gap + width, colour],
        [radius + RING.gap, background],
      ],
      radius,
    );
  };
  for (const node of marked.anchors) {
    const radius = anchorRadius(projection, node);
    stack(node, [[radius, text]], radius - ANCHOR.ring);
  }
  for (const node of marked.hovered) ring(node, RING.hovered, text);
  for (const node of marked.selected) ring(node, RING.selected, accent);
}
