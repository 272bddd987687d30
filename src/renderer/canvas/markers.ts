import type Sigma from 'sigma';
import type { Marker } from '../../core/scene/compose/markers';
import { positionAt, type Projection } from '../../core/scene/view/projection';
import type { CameraController } from './camera-controller';

/** Puts the round markers into sigma's graph. Those of other shapes are the overlay's to paint. */
export function placeMarkers(
  sigma: Sigma,
  cameras: CameraController,
  projection: Projection | undefined,
  markers: readonly Marker[],
): void {
  const graph = sigma.getGraph();
  graph.clear();
  // Sigma draws no layer while its graph is empty.
  graph.addNode('origin', { x: 0, y: 0, size: 0, color: '#00000000', zIndex: 0 });
  if (!projection) return;
  for (const { x, y, radius, colour, shape } of markers) {
    if (shape !== 0) continue;
    const at = cameras.toSigma(...positionAt(projection, x, y));
    graph.addNode(graph.order, { ...at, size: radius, color: colour, zIndex: graph.order });
  }
}
