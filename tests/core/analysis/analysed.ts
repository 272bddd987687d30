import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { unmonitored } from '../../../src/core/monitor';
import { analyseShown } from '../../../src/engine/shown-analyses';

export function analysed(name, graph, parameters = {}, threads = 1) {
  return analyseShown({ name, parameters, graph, shown: { adjacency: adjacencyOf(graph) }, threads }, unmonitored);
}
