import { textListOf } from '../../src/core/graph/text-list';
import { seededRandom } from '../../src/core/random';
import { buildScene } from '../../src/core/scene/build/build-scene';
import { defaultAppearance } from '../../src/core/scene/build/default-appearance';
import { drawingOf } from '../../src/core/scene/view/drawing';
import { frameAll } from '../../src/core/scene/view/framing';
import { project } from '../../src/core/scene/view/projection';
import { viewOf } from '../../src/core/scene/view/view';
import { topologyOf } from './graphs';

export const VIEWPORT = { width: 800, height: 600 };

export function plainGraph(nodeCount, edges, extras = {}) {
  const ids = { kind: 'counted', first: 0 };
  const rest = { edgeCount: edges.length, ids, directed: false, nodeColumns: [], edgeColumns: [] };
  return { ...topologyOf(nodeCount, edges), ...rest, ...extras };
}

export function textColumn(name, values) {
  const texts = [...new Set(values.filter((value) => value !== null))];
  return {
    name,
    type: 'text',
    codes: Int32Array.from(values, (value) => texts.indexOf(value)),
    texts: textListOf(texts),
  };
}

export const numberColumn = (name, values) => ({ name, type: 'number', values: Float64Array.from(values) });

export function sceneOf(
  graph,
  { nodes = {}, edges = {}, visibility = undefined, theme = 'light', mostEdges = Infinity } = {},
) {
  const usual = defaultAppearance(graph);
  const appearance = { nodes: { ...usual.nodes, ...nodes }, edges: { ...usual.edges, ...edges } };
  return buildScene(graph, appearance, visibility, theme, mostEdges);
}

export function wholeView(scene, positions, viewport = VIEWPORT) {
  const drawing = drawingOf(scene, Float32Array.from(positions));
  return viewOf(project(drawing, frameAll(drawing, viewport), viewport));
}

/** Nodes scattered over a square of side 100, and edges between random pairs. */
export function scatter(nodeCount, edgeCount, seed = 1) {
  const random = seededRandom(seed);
  const node = () => Math.floor(random() * nodeCount);
  const edges = Array.from({ length: edgeCount }, () => [node(), node()]);
  return { edges, positions: Float32Array.from({ length: 2 * nodeCount }, () => 100 * random()) };
}
