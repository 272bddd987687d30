import type { Positions } from '../graph/graph';
import type { System } from './backend';
import { shareBetween } from './blend';
import { edgeWeights } from './emphasis';
import { demandPositions, isKnown, knownCount, pinsOf, Placement } from './given-positions';
import { autoIterations } from './iterations';
import { mainTreeLikeness } from './locality';
import { PAPER_METHODS } from './methods/paper-methods';
import type { Forces, LayoutOptions } from './options';
import { packComponents } from './pack';
import type { PassInput } from './pass';
import { gatherPoints, inverseOf, type Runs } from '../graph/renumber';
import type { Run } from './run';
import { separate } from './separate';
import { finishingStage, PAPER_ITERATIONS, paperStage, shapingStage } from './stages';
import { freshStart } from './start/choose-start';
import { fitToKnown } from './start/fit-to-known';
import { GROUPED_LOCALITY } from './start/grouped-start';
import { Outline } from './straighten/outline';

/** The share of the progress bar that the start takes. */
const START = 0.3;
/** In a network of more nodes than these, the warp would shear the groups faster than the finish rounds them again. */
const STRAIGHTENED_NODES = [8000, 1000] as const;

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
  const { iterations, finishing } = autoIterations(system, options.locality, options.iterations);
  const turn = 1 - finishing / Math.max(1, iterations);
  const positions = await run.between(0, turn).solve('Layout', system, shapingStage(options, iterations - finishing));
  tidy?.(positions, run.between(turn, turn));
  return run.between(turn, 1).solve('Finishing', { ...system, positions }, finishingStage(options, finishing));
}

/** The share of the warp that a shaped layout gets. A tree's branches are not to be bent. */
function straighteningOf(graph: Runs, locality: number): number {
  if (locality < GROUPED_LOCALITY[0]) return 1;
  const small = shareBetween(STRAIGHTENED_NODES, graph.adjacency.nodeCount);
  return Math.max(small, 1 - shareBetween(GROUPED_LOCALITY, locality)) * (1 - mainTreeLikeness(graph));
}

async function fromScratch(input: PassInput, options: LayoutOptions & Forces, whole: Run): Promise<Positions> {
  const graph = whole.timed('Ordering', () => {
    const ordered = whole.compute.breadthFirst(input.adjacency, input.weights);
    return { ...ordered, weights: edgeWeights(ordered, options, whole.compute.networks) };
  });
  const ranks = inverseOf(graph.order);
  const run = whole.through((points) => gatherPoints(points, ranks));
  const outline = new Outline(graph);
  const start = await freshStart(graph, options, outline, run.between(0, START));
  const positions = await settle({ ...graph, positions: start }, options, run.between(START, 1), (points, turn) =>
    outline.tidy(points, turn, straighteningOf(graph, options.locality)),
  );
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
  const { adjacency, pinned } = input;
  const weights = edgeWeights(input, options, run.compute.networks);
  const placement = new Placement({ adjacency, weights }, given, pinned, options, run.random);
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
