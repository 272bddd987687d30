import { checkHeapNeed } from '../../compute/cpu/heap-need';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import type { Positions } from '../../core/graph/graph';
import { idAt } from '../../core/graph/ids';
import { chooseForces } from '../../core/layout/emphasis';
import { isKnown } from '../../core/layout/given-positions';
import { namedForces, type Forces } from '../../core/layout/options';
import type { PassChoice } from '../../core/passes/pass-table';
import { readsPositions } from '../../core/passes/run-chosen-pass';
import { sharedArray } from '../../core/shared-array';
import { activePositionsOf } from '../../engine/edits';
import { finishActiveLayer } from '../../engine/run-layer';
import type { QueueOptions } from '../../engine/recipes';
import { visibleGraphOf, type VisibleGraph } from '../../engine/visible-graph';
import { laterPassOf, type LayoutFlags, type LayoutPass } from '../flags/layout-flags';
import { terminal } from '../terminal/terminal';
import { nodeNamer } from './find-nodes';
import { asksForLook, withLook } from './look';
import { guardInputs, planOutput, type Output } from './output';
import { demandPositions, givenPositions, withPositions } from './positions';
import { readInput } from './read';
import { withStepsTaken } from './subgraph';

/** All that the passes and the output need, and no more. */
export interface LayoutPlan {
  document: GraphDocument;
  /** What the passes move. */
  shown: VisibleGraph;
  /** Each becomes a layer on the one before. */
  passes: { pass: PassChoice; options: QueueOptions }[];
  output: Output;
  /** Whether a data file gets the document's colours and sizes. */
  styled: boolean;
  edgeCount: number;
}

/** Reads the input, and settles every name in the flags, so that a slip shows before the layout and not after it. */
export async function planLayout(paths: string[], flags: LayoutFlags, layout: LayoutPass): Promise<LayoutPlan> {
  const planned = await planOutput(flags);
  const read = withStepsTaken(await readInput(paths, flags), flags);
  const output = await guardInputs(planned, read, flags.positions);
  const { graph } = read.document;
  const nodeNamed = nodeNamer(graph);
  const later = flags.refinements.map((step) => laterPassOf(step, flags, nodeNamed));
  const named = (flags.pin ?? []).map(nodeNamed);

  let { document } = read;
  if (flags.positions === undefined && readsPositions(layout, named.length + document.pinned.length > 0)) {
    document = await finishActiveLayer(document, flags, terminal);
  }
  const given = await givenPositions(document, flags.positions);
  document = { ...document, pinned: pinsOf(document, named, given, flags), camera: null };
  const start =
    layout.start === 'file'
      ? demandPositions(given, 'for --start file')
      : document.pinned.length > 0
        ? given
        : undefined;
  const onlyRefines = layout.start === 'file' && layout.iterations === 0 && later.length > 0;
  if (onlyRefines && start) document = withPositions(document, start);

  terminal.progress('Finding neighbours', 0);
  const visibleOnly = flags.visibleOnly || flags.steps.length > 0;
  const filters = visibleOnly ? document.filters : [];
  const shown = visibleGraphOf(graph, filters, terminal);
  // The pass would say so too, but only after the analyses below.
  if (!onlyRefines) checkHeapNeed({ adjacency: shown.adjacency }, layout, flags.backend);
  if (!visibleOnly && document.filters.some(({ enabled }) => enabled))
    terminal.notice("The whole graph is laid out. --visible-only moves only what the project's filters leave.");
  const passes = later.map((pass) => ({ pass, options: { filters } as QueueOptions }));
  if (onlyRefines)
    passes[0].options = { filters, weighted: layout.weighted, forces: forcesAskedFor(layout, shown.adjacency) };
  else passes.unshift({ pass: layout, options: { filters, start, positions: placeholderOf(document, start) } });

  const { content } = output.format;
  const isTable = content === 'node table' || content === 'edge table';
  const styled = read.isProject || !isTable || asksForLook(flags);
  let whole: Adjacency | undefined = shown.visibility ? undefined : shown.adjacency;
  document = withLook(document, flags, !isTable && !read.isProject, () => (whole ??= adjacencyOf(graph)));
  if (content === 'node table' && !styled && !layout.weighted) document = withoutEdges(document);
  return { document, shown, passes, output, styled, edgeCount: graph.edgeCount };
}

/** For refining positions that have no forces of their own. Where the flags say nothing, each pass chooses, as in the app. */
function forcesAskedFor(layout: LayoutPass, adjacency: Adjacency): Forces | undefined {
  const asked = layout.emphasis !== 'auto' || layout.method !== 'auto' || Object.keys(namedForces(layout)).length > 0;
  return asked ? chooseForces(adjacency, layout) : undefined;
}

function pinsOf(
  { graph, pinned }: GraphDocument,
  named: number[],
  given: Positions | undefined,
  { pinPlaced }: LayoutFlags,
): number[] {
  const pins = [...new Set([...pinned, ...named, ...(pinPlaced ? placedNodes(given) : [])])];
  const unplaced = pins.find((node) => !isKnown(demandPositions(given, 'to pin a node'), node));
  if (unplaced === undefined) return pins;
  throw new InputError(`Node "${idAt(graph.ids, unplaced)}" has no position to be pinned to.`);
}

function placedNodes(given: Positions | undefined): number[] {
  const positions = demandPositions(given, 'for --pin-placed');
  return Array.from({ length: positions.length / 2 }, (_, node) => node).filter((node) => isKnown(positions, node));
}

/** Where the layout's layer has the nodes until it has run, and so where pinned and hidden ones stay. */
function placeholderOf(document: GraphDocument, start: Positions | undefined): Positions {
  const positions = sharedArray(Float32Array, 2 * document.graph.nodeCount);
  for (const known of [activePositionsOf(document), start]) {
    known?.forEach((value, at) => Number.isFinite(value) && (positions[at] = value));
  }
  return positions;
}

/** Frees the edge list for the layout's sake, which reads the adjacency instead. */
function withoutEdges(document: GraphDocument): GraphDocument {
  const none = new Uint32Array(0);
  const edges = { edgeCount: 0, sources: none, targets: none, directed: false, edgeColumns: [] };
  return { ...document, graph: { ...document.graph, ...edges, edgeColours: undefined, edgeSizes: undefined } };
}
