import type { Visibility } from '../../analysis/filter';
import { sharedArray, sharedCopy } from '../../shared-array';
import { withOpacity } from '../colour/colour';
import type { Scene } from '../model/scene';

const FADED_OPACITY = 0.15;
const OPACITY_BITS = 0xff000000;

/** 1 for each node that is drawn: those that the filters leave, and those that a window of time only fades. */
export function drawnNodes(visibility: Visibility | undefined): Uint8Array | undefined {
  if (!visibility?.faded) return visibility?.nodes;
  const { nodes, faded } = visibility;
  const drawn = new Uint8Array(nodes.length);
  for (let node = 0; node < drawn.length; node++) drawn[node] = nodes[node] | faded[node];
  return drawn;
}

/** Makes these nodes faint, and puts them behind the rest. */
export function withFaded(scene: Scene, faded: Uint8Array | undefined): Scene {
  if (!faded) return scene;
  const { nodes } = scene;
  const colours = sharedCopy(Uint32Array, nodes.colours);
  const faint = withOpacity(0, FADED_OPACITY);
  let fadedCount = 0;
  for (let node = 0; node < colours.length; node++) {
    colours[node] ^= -faded[node] & ((colours[node] & OPACITY_BITS) ^ faint);
    fadedCount += faded[node];
  }
  const order = sharedArray(Uint32Array, nodes.order.length);
  const next = Uint32Array.of(0, order.length - fadedCount);
  for (let at = 0; at < order.length; at++) order[next[faded[nodes.order[at]]]++] = nodes.order[at];
  return { ...scene, nodes: { ...nodes, colours, order } };
}
