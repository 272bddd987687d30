import { degrees as degreesOf } from '../../analysis/degree';
import type { Subject, Visibility } from '../../analysis/filter';
import { pick, pickRows } from '../../analysis/pick';
import { findColumn } from '../../graph/columns';
import { EDGE_ID, type Colours, type Graph } from '../../graph/graph';
import { sharedArray } from '../../shared-array';
import type { Appearance, LabelRule, Theme } from '../model/appearance';
import { parseColour } from '../colour/colour';
import { colouringOf, type Colouring } from './colour-rules';
import { orderedEdges } from './edge-order';
import { drawnNodes, withFaded } from './fading';
import { namingOf, withNameColumns } from './group-names';
import { labellingOf } from './labelling';
import { nodesByImportance } from './ordering';
import { THEME_COLOURS, visibleOn } from '../colour/palettes';
import { nodeLabelsOf } from '../model/node-labels';
import { eachOrAll, type Scene, type SceneEdges } from '../model/scene';
import { salienceOf } from './salience';
import { afresh, type Remember } from './scene-memory';
import { shapingOf } from './shape-rule';
import { sizeLegendOf, type SizedItems } from './size-legend';
import { edgeWidthsOf, nodeSizesOf } from './size-rules';
import { trunkOf } from './trunk';

/** A typical node's radius in an exported data file, as other tools expect it. */
const EXPORTED_RADIUS = 10;
/** Edges whose colours stand for values are there to be read, and not only to show where links are dense. */
const VALUED_EDGE_OPACITY = 1.8;

/** Without `visibility` everything is on show. Past `mostEdges`, the scene holds a fair sample of the edges. */
export function buildScene(
  graph: Graph,
  appearance: Appearance,
  visibility: Visibility | undefined,
  theme: Theme,
  mostEdges = Infinity,
): Scene {
  return withFaded(unfadedScene(graph, appearance, visibility, theme, mostEdges, afresh), visibility?.faded);
}

/** The scene before a window of time fades any node. Its nodes stay the same while the window moves. */
export function unfadedScene(
  graph: Graph,
  appearance: Appearance,
  visibility: Visibility | undefined,
  theme: Theme,
  mostEdges: number,
  remember: Remember,
): Scene {
  const nodeColouring = shownColouring(graph, 'nodes', appearance, theme, visibility, remember);
  const edgeColouring = shownColouring(graph, 'edges', appearance, theme, visibility, remember);
  const degrees = remember('degrees', () => degreesOf(graph));
  const sizes = remember('sizes', () => nodeSizesOf(graph, appearance.nodes.size, degrees));
  const widths = remember('widths', () => edgeWidthsOf(graph, appearance.edges.size));
  const shaping = shapingOf(graph, appearance.nodes.shape, visibility?.nodes);
  const shapesExplained =
    nodeColouring.legend?.kind === 'category' && nodeColouring.legend.column === shaping?.legend.title;
  const sized: SizedItems[] = [
    { subject: 'nodes', rule: appearance.nodes.size, sizes, shown: visibility?.nodes },
    { subject: 'edges', rule: appearance.edges.size, sizes: widths, shown: visibility?.edges },
  ];
  const salience = edgeColouring.classes && salienceOf(edgeColouring.classes, visibility?.edges);
  const { edges, ends } = orderedEdges(graph, visibility, mostEdges, remember);
  const total = visibility?.edgeCount ?? graph.edgeCount;
  const drawn = drawnNodes(visibility);
  const legends = [nodeColouring.legend, edgeColouring.legend].filter((legend) => legend !== undefined);
  return {
    theme,
    nodes: {
      colours: remember('colours', () => nodeColoursOf(graph.nodeCount, nodeColouring.colours, theme, drawn)),
      sizes,
      order: remember('order', () => nodesByImportance(sizes, degrees, drawn)),
      labels: nodeLabelsOf(graph, appearance.nodes.label),
      shapes: shaping?.shapes,
    },
    edges: {
      ...pickEdges(graph, appearance.edges.label, edgeColouring.colours, widths, edges),
      ends,
      total,
      opacity: (appearance.edges.opacity ?? 1) * (edgeColouring.legend ? VALUED_EDGE_OPACITY : 1),
      salience: salience && pick(Uint8Array, salience, edges),
    },
    trunk: trunkOf(graph, visibility?.edges, total),
    labelling: labellingOf(graph, appearance.labels, visibility?.nodes),
    ...namingOf(graph, appearance.nodes, legends, degrees, remember),
    sizeLegends: sized.flatMap((items) => sizeLegendOf(graph, items, degrees) ?? []),
    shapeLegend: shapesExplained ? undefined : shaping?.legend,
  };
}

/**
 * The graph with the colours, sizes and names of groups that it has on screen, for the writers of data files.
 * `radius` is that of a node of size 1, for a layer that has no overlaps at it.
 */
export function styledGraph(
  graph: Graph,
  { nodes, edges }: Appearance,
  theme: Theme,
  { radius, visibility }: { radius?: number; visibility?: Visibility } = {},
): Graph {
  const nodeColours = nodeColoursOf(
    graph.nodeCount,
    colouringOf(graph, nodes.colour, { subject: 'nodes', theme, visibility }).colours,
    theme,
  );
  const { colours } = colouringOf(graph, edges.colour, { subject: 'edges', theme });
  const widths = edgeWidthsOf(graph, edges.size);
  const radii = (): Float32Array =>
    nodeSizesOf(graph, nodes.size, degreesOf(graph)).map((size) => (radius ?? EXPORTED_RADIUS) * size);
  const fixedColours = (colour: number): Colours | undefined =>
    colour === 0 ? undefined : sharedArray(Uint32Array, graph.edgeCount).fill(colour);
  return {
    ...withNameColumns(graph, nodes.label),
    nodeColours,
    nodeSizes:
      nodes.size.kind === 'file' && radius === undefined
        ? graph.nodeSizes?.map((size) => size * nodes.size.scale)
        : radii(),
    edgeColours: typeof colours === 'number' ? fixedColours(colours) : colours,
    edgeSizes:
      edges.size.kind === 'file'
        ? graph.edgeSizes?.map((size) => size * edges.size.scale)
        : typeof widths === 'number'
          ? undefined
          : widths,
  };
}

/** A file's colours were chosen for some other background. */
function shownColouring(
  graph: Graph,
  subject: Subject,
  appearance: Appearance,
  theme: Theme,
  visibility: Visibility | undefined,
  remember: Remember,
): Colouring {
  const rule = appearance[subject].colour;
  const shapedBy = subject === 'nodes' ? appearance.nodes.shape?.column : undefined;
  const colouring = colouringOf(graph, rule, { subject, theme, visibility, shapedBy, remember });
  const { colours } = colouring;
  if (rule.kind !== 'file' || typeof colours === 'number') return colouring;
  return { colours: colours.map((colour) => visibleOn(theme, colour)) };
}

function nodeColoursOf(count: number, chosen: number | Colours, theme: Theme, shown?: Uint8Array): Colours {
  const quiet = parseColour(THEME_COLOURS[theme].quiet);
  const colours = sharedArray(Uint32Array, count);
  for (let node = 0; node < count; node++) {
    if (!shown || shown[node]) colours[node] = eachOrAll(chosen, node) || quiet;
  }
  return colours;
}

function pickEdges(
  graph: Graph,
  label: LabelRule,
  colours: number | Colours,
  widths: number | Float32Array,
  edges: Uint32Array,
): Omit<SceneEdges, 'ends' | 'total'> {
  const { directed } = graph;
  const labelName = label.kind === 'column' ? label.column : label.kind === 'id' ? EDGE_ID : undefined;
  const column = labelName === undefined ? undefined : findColumn(graph.edgeColumns, labelName);
  return {
    directed: typeof directed === 'boolean' ? directed : pick(Uint8Array, directed, edges),
    colours: typeof colours === 'number' ? colours : pick(Uint32Array, colours, edges),
    widths: typeof widths === 'number' ? widths : pick(Float32Array, widths, edges),
    labels: column ? { column: pickRows(column, edges) } : {},
  };
}
