import type { Visibility } from '../../analysis/filter';
import { withOpacity } from '../colour/colour';
import type { SceneNodes } from '../model/scene';

const FADED_OPACITY = 0.15;

/** 1 for each node that is drawn: those that the filters leave, and those that a window of time only fades. */
export function drawnNodes(visibility: Visibility | undefined): Uint8Array | undefined {
  if (!visibility?.faded) return visibility?.nodes;
  const { nodes, faded } = visibility;
  const drawn = new Uint8Array(nodes.length);
  for (let node = 0; node < drawn.length; node++) drawn[node] = nodes[node] | faded[node];
  return drawn;
}

/** Makes these nodes faint, and puts them behind the rest. */
export function withFaded(nodes: SceneNodes, faded: Uint8Array | undefined): SceneNodes {
  if (!faded) return nodes;
  const colours = nodes.colours.slice();
  for (let node = 0; node < colours.length; node++) {
    if (faded[node] === 1 && colours[node] !== 0) colours[node] = withOpacity(colours[node], FADED_OPACITY);
  }
  const order = new Uint32Array(nodes.order.length);
  let next = 0;
  for (const wanted of [0, 1]) {
    for (let at = 0; at < order.length; at++) if (faded[nodes.order[at]] === wanted) order[next++] = nodes.order[at];
  }
  return { ...nodes, colours, order };
}
