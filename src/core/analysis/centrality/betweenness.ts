// Brandes, "A faster algorithm for betweenness centrality" (2001). A sample of sources overrates the nodes next to them, so
// an estimate counts each path by how far along it a node lies: the linear scaling of Geisberger, Sanders and Schultes,
// "Better approximation of betweenness centrality" (2008). A path's counts from its two ends add up to 1.
import type { AnalysisContext, NodeValues } from '../analysis-descriptor';
import type { Edges, Way } from '../links';
import { SearchPlan, type WorkLimits } from './search-plan';

/** The share of the shortest paths between other nodes that pass through each node. */
export function betweenness(context: AnalysisContext, edges: Edges, limits?: WorkLimits): NodeValues {
  const { kernels, monitor } = context;
  const { nodeCount } = context.adjacency;
  const plan = new SearchPlan(context, edges, limits);
  const byPlace = plan.estimate !== undefined;
  const ways: Way[] = byPlace && edges.directed !== false ? ['out', 'in'] : ['out'];
  const factor = (byPlace ? 2 / ways.length : 1) / Math.max(1, (nodeCount - 1) * (nodeCount - 2));
  const shares = new Float64Array(nodeCount);
  ways.forEach((way, turn) => {
    const searches = plan.searches(plan.parts, plan.mostSources / ways.length, turn + 1);
    const counts = kernels.pathsThrough(plan.links(way), searches, byPlace, (fraction) =>
      monitor.progress('Counting shortest paths', (turn + fraction) / ways.length),
    );
    for (let node = 0; node < nodeCount; node++) shares[node] += factor * counts[node];
  });
  // An estimate can overshoot what is possible.
  return plan.result(shares.map((share) => Math.min(1, share)));
}
