// A large component's distances are those from a sample of its nodes: Eppstein and Wang, "Fast approximation of centrality"
// (2001).
import type { AnalysisContext, NodeValues } from '../analysis-descriptor';
import type { DistanceSums } from '../analysis-kernels';
import type { Edges } from '../links';
import { SearchPlan, type WorkLimits } from './search-plan';

/**
 * 1 ÷ the mean distance to each node from those that can reach it, times the share of all other nodes that can. That share
 * is Wasserman and Faust's correction, without which the nodes of a tiny component would lead.
 */
export function closeness(context: AnalysisContext, edges: Edges, limits?: WorkLimits): NodeValues {
  const { kernels, monitor } = context;
  const { nodeCount } = context.adjacency;
  const plan = new SearchPlan(context, edges, limits);
  const { parts, mostSources } = plan;
  const report = (fraction: number): void => monitor.progress('Measuring distances', fraction);
  const values = new Float64Array(nodeCount);
  const note = (node: number, { totals, counts }: DistanceSums, reachedBy: number): void => {
    if (totals[node] > 0) values[node] = (counts[node] / totals[node]) * (reachedBy / (nodeCount - 1));
  };

  const large = parts.filter(({ size }) => size > mostSources);
  if (large.length > 0) {
    const searches = plan.searches(large, mostSources);
    const sums = kernels.distancesTo(plan.links('out'), searches, report);
    const isSource = new Uint8Array(nodeCount);
    for (const source of searches.sources) isSource[source] = 1;
    for (const { first, size } of large) {
      for (let node = first; node < first + size; node++) {
        note(node, sums, ((size - 1) * sums.counts[node]) / (mostSources - isSource[node]));
      }
    }
  }

  const small = parts.filter(({ size }) => size <= mostSources);
  if (small.length > 0) {
    const searches = plan.searches(small, Infinity);
    const sums = kernels.distancesFrom(plan.links('in'), searches, large.length > 0 ? () => report(1) : report);
    for (const node of searches.sources) note(node, sums, sums.counts[node]);
  }
  return plan.result(values);
}
