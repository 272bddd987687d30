import type { Positions } from '../graph/graph';
import { PAPER_METHODS } from './methods/paper-methods';
import type { LayoutOptions } from './options';
import { packComponents } from './pack';
import type { PassInput } from './pass';
import { breadthFirst, gatherPoints, inverseOf } from './renumber';
import type { Run } from './run';
import { separate } from './separate';
import { finishingStage, PAPER_ITERATIONS, paperStage, shapingStage } from './stages';
import { multilevelStart } from './start/multilevel';
import { paperStart, pivotStart } from './start/pivot-start';
import { T } from './tune';

export async function layOut(input: PassInput, options: LayoutOptions, whole: Run): Promise<Positions> {
  const graph = whole.timed('Ordering', () =>
    breadthFirst(input.adjacency, options.weighted ? input.weights : undefined),
  );
  const ranks = inverseOf(graph.order);
  const run = whole.through((points) => gatherPoints(points, ranks));
  const { adjacency, weights } = graph;
  let positions: Positions;
  if (options.method === 'auto') {
    const ml = options.start === 'multilevel';
    positions = ml
      ? await multilevelStart(graph, options, run.between(0, 0.3))
      : pivotStart(graph, options, run.between(0, 0.1));
    positions = await run
      .between(0.3, 0.8)
      .solve('Layout', { adjacency, weights, positions }, shapingStage(options, T('it', ml ? 80 : 200)));
    packComponents(positions, graph.starts);
    positions = await run
      .between(0.8, 1)
      .solve('Finishing', { adjacency, weights, positions }, finishingStage(options, T('fit', 60)));
  } else {
    const stage = paperStage(adjacency, options, PAPER_METHODS[options.method], options.iterations ?? PAPER_ITERATIONS);
    positions = await run.solve(
      'Layout',
      { adjacency, weights, positions: paperStart(graph, run.between(0, 0)) },
      stage,
    );
  }
  packComponents(positions, graph.starts);
  separate(positions, 0.01, run.random);
  return gatherPoints(positions, ranks);
}
