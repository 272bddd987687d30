import type { GraphDocument } from '../../core/document/document';
import { forcesOfLayer } from '../../core/document/layer-forces';
import { InputError } from '../../core/errors';
import { adjacencyOf } from '../../core/graph/adjacency';
import type { Graph, Positions } from '../../core/graph/graph';
import { idAt } from '../../core/graph/ids';
import { chooseForces } from '../../core/layout/emphasis';
import { isKnown } from '../../core/layout/given-positions';
import type { LayoutOptions } from '../../core/layout/options';
import type { Pass, PassInput } from '../../core/layout/pass';
import { springWeights } from '../../core/layout/weights';
import { sharedArray } from '../../core/shared-array';
import type { LayoutFlags, Refinement } from '../flags/layout-flags';
import { terminal } from '../terminal/terminal';
import { nodeNamer } from './find-nodes';
import { asksForLook, withLook } from './look';
import type { Output } from './output';
import { demandPositions, givenPositions, withPositions } from './positions';
import { readInput } from './read';

/** All that the passes and the output need, and no more. */
export interface LayoutPlan {
  document: GraphDocument;
  input: PassInput;
  passes: Pass[];
  /** Whether a data file gets the document's colours, sizes and filters. */
  styled: boolean;
  edgeCount: number;
}

/** Reads the input, and settles every name in the flags, so that a slip shows before the layout and not after it. */
export async function planLayout(
  paths: string[],
  flags: LayoutFlags,
  options: LayoutOptions,
  output: Output,
): Promise<LayoutPlan> {
  const read = await readInput(paths, flags);
  const { graph } = read.document;
  const nodeNamed = nodeNamer(graph);
  const refinements = flags.refinements.map((step) => passOf(step, nodeNamed));
  const given = await givenPositions(read.document, flags.positions);
  const named = (flags.pin ?? []).map(nodeNamed);
  const pins = [...new Set([...read.document.pinned, ...named, ...(flags.pinPlaced ? placedNodes(given) : [])])];
  const pinned = pins.length > 0 ? pinMask(graph, pins, demandPositions(given, 'to pin a node')) : undefined;
  const positions = options.start === 'file' ? demandPositions(given, 'for --start file') : pinned && given;
  const onlyRefines = options.start === 'file' && options.iterations === 0 && refinements.length > 0;
  const start = onlyRefines && positions ? withPositions(read.document, positions) : read.document;

  terminal.progress('Finding neighbours', 0);
  const adjacency = adjacencyOf(graph);
  const weights = options.weighted ? springWeights(graph, adjacency) : undefined;
  const forces = onlyRefines
    ? (forcesOfLayer(start.layers, start.activeLayerId) ?? chooseForces(adjacency, options))
    : undefined;

  const isTable = output.content === 'node table' || output.content === 'edge table';
  const styled = read.isProject || !isTable || asksForLook(flags);
  const looked = withLook(start, flags, !isTable && !read.isProject, () => adjacency);
  const document = { ...looked, pinned: pins, camera: null };
  return {
    document: output.content === 'node table' && !styled ? withoutEdges(document) : document,
    input: { adjacency, weights, positions, pinned, forces },
    passes: onlyRefines ? refinements : [{ kind: 'layout', ...options }, ...refinements],
    styled,
    edgeCount: graph.edgeCount,
  };
}

function passOf(step: Refinement, nodeNamed: (name: string) => number): Pass {
  return step.kind === 'focus' ? { kind: 'focus', nodes: [...new Set(step.names.map(nodeNamed))] } : step;
}

function placedNodes(given: Positions | undefined): number[] {
  const positions = demandPositions(given, 'for --pin-placed');
  return Array.from({ length: positions.length / 2 }, (_, node) => node).filter((node) => isKnown(positions, node));
}

function pinMask({ nodeCount, ids }: Graph, pins: number[], positions: Positions): Uint8Array {
  const pinned = sharedArray(Uint8Array, nodeCount);
  for (const node of pins) {
    if (!isKnown(positions, node)) throw new InputError(`Node "${idAt(ids, node)}" has no position to be pinned to.`);
    pinned[node] = 1;
  }
  return pinned;
}

/** Frees the edge list for the layout's sake, which reads the adjacency instead. */
function withoutEdges(document: GraphDocument): GraphDocument {
  const { nodeCount, ids, nodeColumns, nodeColours, nodeSizes } = document.graph;
  const none = new Uint32Array(0);
  const edges = { edgeCount: 0, sources: none, targets: none, directed: false, edgeColumns: [] };
  return { ...document, graph: { nodeCount, ids, nodeColumns, nodeColours, nodeSizes, ...edges } };
}
