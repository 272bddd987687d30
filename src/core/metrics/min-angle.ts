// Minimum angle (Purchase, "Metrics for Graph ScoredLayout Aesthetics", 2002): the smallest angle between the edges at a
// node, as a share of the angle that an even spread would give. Nodes with fewer than two neighbours are left out.
// An edge of no length has no direction, so the adjusted score gives its ends 0.
import { degreeOf } from '../graph/adjacency';
import type { ScoredLayout, ReportProgress, Sampling } from './metric-input';
import { meanOverNodes } from './node-mean';
import type { Score } from './scores';

const TURN = 2 * Math.PI;
/** What an arctangent and its share of a sort cost, in neighbours visited. */
const WORK_PER_EDGE = 8;

export function minAngle({ adjacency, positions }: ScoredLayout, sampling: Sampling, report: ReportProgress): Score {
  const { offsets, neighbours } = adjacency;
  const buffer = new Float64Array(adjacency.nodeCount);
  const measure = {
    work: 0,
    adjusted: NaN,
    valueAt(node: number): number {
      const degree = degreeOf(adjacency, node);
      if (degree < 2) return NaN;
      const angles = buffer.subarray(0, degree);
      let collapsed = false;
      for (let index = 0; index < degree; index++) {
        const other = neighbours[offsets[node] + index];
        const dx = positions[2 * other] - positions[2 * node];
        const dy = positions[2 * other + 1] - positions[2 * node + 1];
        angles[index] = Math.atan2(dy, dx);
        collapsed ||= dx === 0 && dy === 0;
      }
      measure.work += WORK_PER_EDGE * degree;
      const value = smallestGap(angles.sort()) / (TURN / degree);
      measure.adjusted = collapsed ? 0 : value;
      return value;
    },
  };
  return meanOverNodes(measure, sampling, report);
}

function smallestGap(angles: Float64Array): number {
  let smallest = TURN + angles[0] - angles[angles.length - 1];
  for (let index = 1; index < angles.length; index++) smallest = Math.min(smallest, angles[index] - angles[index - 1]);
  return smallest;
}
