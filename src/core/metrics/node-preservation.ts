import type { Adjacency } from '../graph/adjacency';
import type { NumberColumn } from '../graph/columns';
import type { Positions } from '../graph/graph';
import { unmonitored, type Monitor } from '../monitor';
import { sharedArray } from '../shared-array';
import { scoredLayout } from './metric-input';
import { Preservation } from './preservation';

const PRESERVATION_COLUMN = 'neighbours kept';

const NODES_PER_REPORT = 8192;

/** Each node's own NP1, which is low where the picture misleads. Isolated nodes have no value. */
export function preservationColumn(
  adjacency: Adjacency,
  positions: Positions,
  monitor: Monitor = unmonitored,
): NumberColumn {
  const layout = scoredLayout(adjacency, positions);
  const preservation = new Preservation(layout, 1);
  const values = sharedArray(Float64Array, adjacency.nodeCount);
  layout.tree.spatialOrder().forEach((node, done) => {
    if (done % NODES_PER_REPORT === 0) monitor.progress('Checking neighbourhoods', done / values.length);
    values[node] = preservation.valueAt(node);
  });
  return { name: PRESERVATION_COLUMN, type: 'number', values };
}
