import { isFaded } from '../colour/faded';
import { edgesInView } from '../draw/strokes';
import { isInView } from '../view/projection';
import type { View } from '../view/view';
import { groupPlacesIn, type GroupPlace } from './group-places';

/** What may be labelled, best first. Finding it can take a pass over the graph, so it is kept while the camera moves. */
export interface LabelCandidates {
  nodes: number[];
  /** How many of the first nodes must be labelled, whatever their labels lie across. */
  required: number;
  /** How many of the first nodes were asked for, with those. They are exempt from thinning. */
  wanted: number;
  /** A lone focus, from which the labels of its neighbours point away. */
  centre?: number;
  groups: GroupPlace[];
  /** The edges in view, where they are few enough to be labelled and for labels to keep clear of them. */
  edges: number[];
}

export interface LabelWishes {
  required?: Iterable<number>;
  wanted?: Iterable<number>;
  centre?: number;
  /** Whether the view is of the lit part of a graph, where groups go unnamed. */
  lit?: boolean;
}

/** With up to this many nodes in view, every label that fits is shown. With more, only a few that lie well apart. */
export const FEW_NODES = 350;
const MOST_CANDIDATES = 1000;
const MOST_WANTED = 600;
const FEW_EDGES = 1500;

export function labelCandidates(view: View, wishes: LabelWishes = {}): LabelCandidates {
  const { nodes, edges, labelling } = view.scene;
  const chosen = new Set<number>();
  const gather = (from: Iterable<number>, most: number): number => {
    for (const node of from) {
      if (chosen.size >= most) break;
      if (isInView(view, node) && nodes.colours[node] !== 0) chosen.add(node);
    }
    return chosen.size;
  };
  gather(wishes.required ?? [], MOST_WANTED);
  const required = gather(wishes.lit ? [] : (labelling?.always ?? []), MOST_WANTED);
  gather(labelling?.always ?? [], MOST_WANTED);
  const wanted = gather(wishes.wanted ?? [], MOST_WANTED);
  const named = nodes.labels.column !== undefined || nodes.labels.ids !== undefined;
  if (named) gather(firstInView(view), MOST_CANDIDATES);
  const crowded = view.nodesInView > FEW_NODES;
  const fewEdges = view.edgesInView <= FEW_EDGES && (edges.labels.column || !crowded);
  return {
    nodes: [...chosen],
    required,
    wanted,
    centre: wishes.centre,
    groups:
      named && crowded && !wishes.lit && labelling?.amount !== 0 && labelling?.groupNames !== false
        ? groupPlacesIn(view)
        : [],
    edges: fewEdges ? edgesInView(view) : [],
  };
}

function firstInView(view: View): number[] {
  const { order, colours } = view.scene.nodes;
  const { positions, originX, originY, scale, width, height } = view;
  const found: number[] = [];
  for (let at = 0; at < order.length && found.length < MOST_CANDIDATES; at++) {
    const node = order[at];
    const x = originX + positions[2 * node] * scale;
    const y = originY - positions[2 * node + 1] * scale;
    if (x >= 0 && x <= width && y >= 0 && y <= height && !isFaded(colours[node])) found.push(node);
  }
  return found;
}
