import type { Positions } from '../graph/graph';
import type { System } from './backend';
import { demandPositions, isKnown, knownCount, pinsOf, Placement } from './given-positions';
import { PAPER_METHODS } from './methods/paper-methods';
import type { LayoutOptions } from './options';
import { packComponents } from './pack';
import type { PassInput } from './pass';
import { breadthFirst, gatherPoints, inverseOf } from './renumber';
import type { Run } from './run';
import { separate } from './separate';
import { finishingStage, PAPER_ITERATIONS, paperStage, shapingStage } from './stages';
import { freshStart } from './start/choose-start';
import { fitToKnown } from './start/fit-to-known';
import { T } from './tune';

/** The share of the progress bar that the start takes. */
const START = 0.2;

/** Runs the method's stages. `tidy` may move components between them. */
async function settle(
  system: System,
  options: LayoutOptions,
  run: Run,
  tidy?: (points: Positions) => void,
): Promise<Positions> {
  if (options.method !== 'auto') {
    const iterations = options.iterations ?? PAPER_ITERATIONS;
    return run.solve(
      'Layout',
      system,
      paperStage(system.adjacency, options, PAPER_METHODS[options.method], iterations),
    );
  }
  const positions = await run
    .between(0, 0.7)
    .solve('Layout', system, shapingStage(options, T('it', options.start === 'multilevel' ? 80 : 200)));
  tidy?.(positions);
  return run.between(0.7, 1).solve('Finishing', { ...system, positions }, finishingStage(options, T('fit', 60)));
}

async function fromScratch(input: PassInput, options: LayoutOptions, whole: Run): Promise<Positions> {
  const graph = whole.timed('Ordering', () => breadthFirst(input.adjacency, input.weights));
  const ranks = inverseOf(graph.order);
  const run = whole.through((points) => gatherPoints(points, ranks));
  const start = await freshStart(graph, options, run.between(0, START));
  const pack = (points: Positions): void => packComponents(points, graph.starts);
  const positions = await settle({ ...graph, positions: start }, options, run.between(START, 1), pack);
  pack(positions);
  separate(positions, 0.01, run.random);
  return gatherPoints(positions, ranks);
}

async function fromGiven(input: PassInput, given: Positions, options: LayoutOptions, run: Run): Promise<Positions> {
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
export async function layOut(request: PassInput, options: LayoutOptions, run: Run): Promise<Positions> {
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
