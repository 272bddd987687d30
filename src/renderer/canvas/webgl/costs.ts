import type { View } from '../../../core/scene/view/view';

/** Work is counted in pixels filled. These are what other steps cost in that unit, under software WebGL. */
export const COST = { scanned: 1, primitive: 25, stroke: 120 };

/** Which part of a view is drawn. */
export interface DrawnSample {
  nodeStride: number;
  edgeCount: number;
}

/** A draft is drawn within one task, so it looks at no more than this many nodes, and this many edges. */
const MOST_DRAFT_NODES = 1_500_000;
const MOST_DRAFT_EDGES = 3_500_000;
/** An edge in view takes the processor's time even when it is thinned away. */
const MOST_DRAFT_LINES = 400_000;

export function everything({ scene }: View): DrawnSample {
  return { nodeStride: 1, edgeCount: scene.edges.ends.length / 2 };
}

function nodeCost({ nodesInView, radius }: View): number {
  return nodesInView * (COST.primitive + 4 * radius * radius);
}

function edgeCost({ dense, lineCount, inkLength }: View): number {
  return dense ? COST.primitive * lineCount + inkLength : COST.stroke * lineCount + 3 * inkLength;
}

export function costOf(view: View): number {
  return nodeCost(view) + edgeCost(view) + COST.scanned * (view.scene.nodes.order.length + everything(view).edgeCount);
}

/** As much of a view as fits the budget, once for nodes and once for edges. Strokes give way to the cheaper lines. */
export function draftOf(view: View, budget: number): { view: View; sample: DrawnSample } {
  const { edgeCount } = everything(view);
  const dense = view.dense || edgeCost(view) > 2 * budget || edgeCount > MOST_DRAFT_EDGES;
  const drawn = { ...view, dense };
  const nodeStride = Math.max(1, nodeCost(view) / budget, view.scene.nodes.order.length / MOST_DRAFT_NODES);
  const edgeShare = dense
    ? Math.min(1, budget / edgeCost(drawn), MOST_DRAFT_EDGES / edgeCount, MOST_DRAFT_LINES / view.edgesInView)
    : 1;
  return { view: drawn, sample: { nodeStride: Math.ceil(nodeStride), edgeCount: Math.ceil(edgeShare * edgeCount) } };
}
