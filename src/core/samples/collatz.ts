import type { Graph } from '../graph/graph';
import { GraphBuilder } from '../graph/graph-builder';

/** The first numbers met by walking the Collatz rule backwards from 1. Each points to its half, or to thrice it plus 1. */
export function collatzGraph(nodeCount: number): Graph {
  const builder = new GraphBuilder();
  builder.directed = true;
  const numbers = [{ value: 1, steps: 0 }];
  for (let node = 0; node < numbers.length; node++) {
    const { value, steps } = numbers[node];
    builder.ids.add(String(value));
    builder.nodes.column('steps to 1', 'integer').set(node, steps);
    builder.nodes.column('odd', 'boolean').set(node, value % 2 === 1);
    const earlier = value % 6 === 4 && value > 4 ? [2 * value, (value - 1) / 3] : [2 * value];
    for (const before of earlier.slice(0, nodeCount - numbers.length)) {
      builder.addEdge(numbers.push({ value: before, steps: steps + 1 }) - 1, node);
    }
  }
  return builder.finish();
}
