import { parseColour } from '../colour/colour';
import { THEME_COLOURS } from '../colour/palettes';
import { eachOrAll, isDirectedAt, type Scene, type SceneEdges } from '../model/scene';

export interface Highlight {
  nodes: ArrayLike<number>;
  /** Nodes in order along a path, whose edges are drawn bold. */
  path?: ArrayLike<number>;
  /** Pairs of ends to use in place of the scene's edges, where those are only a sample. */
  ends?: Uint32Array;
}

/** More nodes than this are lit without their neighbours, which would soon be the whole graph. */
export const MOST_WITH_NEIGHBOURS = 64;
const PATH_WIDTH = 3;
const [UNLIT, NEIGHBOUR, CHOSEN, ON_PATH] = [0, 1, 2, 4];

/** The part of a scene that is lit: the chosen nodes with their edges and neighbours, or a path. */
export function litScene(scene: Scene, { nodes, path = [], ends }: Highlight): Scene {
  const edges = ends
    ? { ends, total: ends.length / 2, directed: false, colours: 0, widths: 1, labels: {} }
    : scene.edges;
  const marks = new Uint8Array(scene.nodes.colours.length);
  for (let at = 0; at < nodes.length; at++) marks[nodes[at]] = CHOSEN;
  const spreads = nodes.length <= MOST_WITH_NEIGHBOURS && path.length === 0;
  const steps = new Map<number, number>();
  for (let at = 0; at < path.length; at++) {
    marks[path[at]] |= ON_PATH;
    steps.set(path[at], at);
  }
  const strideOf = (source: number, target: number): number => (steps.get(target) ?? NaN) - (steps.get(source) ?? NaN);
  const isStep = (source: number, target: number): boolean => Math.abs(strideOf(source, target)) === 1;
  const touched = litEdges(edges.ends, marks, spreads, isStep);
  const lit = path.length > 0 ? withoutWaysBack(touched, edges, strideOf) : touched;
  return {
    theme: scene.theme,
    nodes: { ...scene.nodes, order: litNodes(scene.nodes.order, marks) },
    edges: pickEdges(edges, lit, isStep, path.length > 0 ? parseColour(THEME_COLOURS[scene.theme].accent) : 0),
    labelling: scene.labelling,
    mostRadius: scene.mostRadius,
    legends: [],
  };
}

type IsStep = (source: number, target: number) => boolean;

/** Also marks the neighbours. One pass over all edges is quick enough for a hover, and needs no index in memory. */
function litEdges(ends: Uint32Array, marks: Uint8Array, spreads: boolean, isStep: IsStep): number[] {
  const lit: number[] = [];
  for (let end = 0; end < ends.length; end += 2) {
    const source = marks[ends[end]];
    const target = marks[ends[end + 1]];
    if ((source | target) < CHOSEN) continue;
    const onPath = (source & target & ON_PATH) !== 0 && isStep(ends[end], ends[end + 1]);
    if (!onPath && ((spreads ? source | target : source & target) & CHOSEN) === 0) continue;
    marks[ends[end]] |= NEIGHBOUR;
    marks[ends[end + 1]] |= NEIGHBOUR;
    lit.push(end >> 1);
  }
  return lit;
}

/** A directed edge against the path is part of it only where no edge leads along that step. */
function withoutWaysBack(
  lit: number[],
  { ends, directed }: SceneEdges,
  strideOf: (source: number, target: number) => number,
): number[] {
  const strideAt = (edge: number): number => strideOf(ends[2 * edge], ends[2 * edge + 1]);
  const leftForwards = new Set(lit.filter((edge) => strideAt(edge) === 1).map((edge) => ends[2 * edge]));
  return lit.filter(
    (edge) => !(strideAt(edge) === -1 && isDirectedAt(directed, edge) && leftForwards.has(ends[2 * edge + 1])),
  );
}

function litNodes(order: Uint32Array, marks: Uint8Array): Uint32Array {
  const lit: number[] = [];
  for (let at = 0; at < order.length; at++) if (marks[order[at]] !== UNLIT) lit.push(order[at]);
  return Uint32Array.from(lit);
}

function pickEdges(edges: SceneEdges, picked: number[], isStep: IsStep, pathColour: number): SceneEdges {
  const ends = new Uint32Array(2 * picked.length);
  const colours = new Uint32Array(picked.length);
  const widths = new Float32Array(picked.length);
  const directed = new Uint8Array(picked.length);
  picked.forEach((edge, at) => {
    ends[2 * at] = edges.ends[2 * edge];
    ends[2 * at + 1] = edges.ends[2 * edge + 1];
    const onPath = pathColour !== 0 && isStep(ends[2 * at], ends[2 * at + 1]);
    colours[at] = onPath ? pathColour : eachOrAll(edges.colours, edge);
    widths[at] = onPath ? PATH_WIDTH : eachOrAll(edges.widths, edge);
    directed[at] = Number(isDirectedAt(edges.directed, edge));
  });
  return { ends, total: picked.length, directed, colours, widths, labels: {} };
}

/** The nodes, and then their neighbours by importance. */
export function withNeighbours(scene: Scene, nodes: ArrayLike<number>): number[] {
  if (nodes.length === 0) return [];
  return Array.from(nodes).concat(Array.from(litScene(scene, { nodes }).nodes.order));
}
