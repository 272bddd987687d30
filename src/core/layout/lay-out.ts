import type { Positions } from '../graph/graph';
import type { System } from './backend';
import { meanEdgeLength } from './balance';
import { demandPositions, isKnown, knownCount, pinsOf, Placement } from './given-positions';
import { PAPER_METHODS } from './methods/paper-methods';
import type { Forces, LayoutOptions } from './options';
import { packComponents } from './pack';
import type { PassInput } from './pass';
import { breadthFirst, gatherPoints, inverseOf, type Runs } from './renumber';
import type { Run } from './run';
import { separate } from './separate';
import { finishingStage, PAPER_ITERATIONS, paperStage, shapingIterations, shapingStage } from './stages';
import { freshStart } from './start/choose-start';
import { fitToKnown } from './start/fit-to-known';
import { sampleHops, type HopSample } from './straighten/hop-sample';
import { straighten } from './straighten/straighten';
import { setUpright } from './upright';

/** The share of the progress bar that the start takes. */
const START = 0.3;
const FINISHING_ITERATIONS = 24;

/** Where edges are long, as in a small world, nodes have further to go. */
function autoIterations({ adjacency, positions }: System): number {
  const edgeLength = meanEdgeLength(adjacency, positions, 0, adjacency.nodeCount) || 0;
  const patience = Math.min(1.6, Math.max(1, edgeLength / 4));
  return Math.round(patience * shapingIterations(adjacency.nodeCount)) + FINISHING_ITERATIONS;
}

/** Runs the method's stages. `tidy` may change the positions between them. */
async function settle(
  system: System,
  options: LayoutOptions & Forces,
  run: Run,
  tidy?: (points: Positions, run: Run) => void,
): Promise<Positions> {
  if (options.method !== 'auto') {
    const iterations = options.iterations ?? PAPER_ITERATIONS;
    return run.solve(
      'Layout',
      system,
      paperStage(system.adjacency, options, PAPER_METHODS[options.method], iterations),
    );
  }
  const iterations = options.iterations ?? autoIterations(system);
  const finishing = Math.min(FINISHING_ITERATIONS, Math.floor(iterations / 2.5));
  const turn = 1 - finishing / Math.max(1, iterations);
  const positions = await run.between(0, turn).solve('Layout', system, shapingStage(options, iterations - finishing));
  tidy?.(positions, run.between(turn, turn));
  return run.between(turn, 1).solve('Finishing', { ...system, positions }, finishingStage(options, finishing));
}

/** Puts the picture's outline right: straight, upright, and with its components packed. */
function outlineTidier(graph: Runs): (points: Positions, run: Run) => void {
  let sample: HopSample;
  return (points, run) =>
    run.timed('Straightening', () => {
      straighten(points, (sample ??= sampleHops(graph, run.compute.pivots, run.random)));
      setUpright(points, graph.starts);
      packComponents(points, graph.starts);
    });
}

async function fromScratch(input: PassInput, options: LayoutOptions & Forces, whole: Run): Promise<Positions> {
  const graph = whole.timed('Ordering', () => breadthFirst(input.adjacency, input.weights));
  const ranks = inverseOf(graph.order);
  const run = whole.through((points) => gatherPoints(points, ranks));
  const start = await freshStart(graph, options, run.between(0, START));
  const tidy = outlineTidier(graph);
  if (options.method === 'auto' && options.start !== 'random') tidy(start, run.between(START, START));
  const positions = await settle({ ...graph, positions: start }, options, run.between(START, 1), tidy);
  return run.between(1, 1).timed('Packing', () => {
    packComponents(positions, graph.starts, true);
    separate(positions, 0.01, run.random);
    return gatherPoints(positions, ranks);
  });
}

async function fromGiven(
  input: PassInput,
  given: Positions,
  options: LayoutOptions & Forces,
  run: Run,
): Promise<Positions> {
  const { adjacency, weights, pinned } = input;
  const placement = new Placement(adjacency, given, pinned, options, run.random);
  const system = { adjacency, weights, positions: placement.positions, mobility: placement.mobility };
  return placement.finish(
    await settle(
      system,
      options,
      run.through((points) => placement.back(points)),
    ),
  );
}

/** A full layout. With pins or `start: 'file'`, it is in the unit of the positions given, and components stay put. */
export async function layOut(request: PassInput, options: LayoutOptions & Forces, run: Run): Promise<Positions> {
  const input = { ...request, weights: options.weighted ? request.weights : undefined, pinned: pinsOf(request) };
  const { pinned } = input;
  if (options.weighted && !input.weights) run.notice('The edges have no numeric weights, so all pull alike.');
  if (options.start !== 'file' && !pinned) return fromScratch(input, options, run);

  const given = demandPositions(input, 'to start from');
  const mostKnown = 2 * knownCount(given) >= input.adjacency.nodeCount;
  if (mostKnown && (options.start === 'file' || options.start === 'auto')) return fromGiven(input, given, options, run);
  const freshOptions = { ...options, start: options.start === 'file' ? 'auto' : options.start } as const;
  const fresh = await fromScratch(input, freshOptions, run.between(0, 0.5).unseen());
  const kept = (node: number): boolean => (options.start === 'file' ? isKnown(given, node) : pinned?.[node] === 1);
  return fromGiven(input, fitToKnown(fresh, given, kept), options, run.between(0.5, 1));
}
