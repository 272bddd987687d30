// What a picture holds besides the graph itself. The screen and the exports both put it together from these.
import { labelCandidates, type LabelWishes } from '../labels/candidates';
import type { Label, MeasureText } from '../labels/label';
import { placeLabels } from '../labels/labels';
import type { Scene } from '../model/scene';
import { litScene, withNeighbours } from '../view/highlight';
import type { Projection } from '../view/projection';
import { roomsOf } from '../view/rooms';
import { viewOf, type View } from '../view/view';
import { litKindOf, litNodesOf, markedOf, MOST_MARKED, NO_NODES, type Emphasis, type LitKind } from './emphasis';

export type { Emphasis } from './emphasis';
export { markersOf, type Marker } from './markers';

/** Painted by itself, and then laid over those before it. */
export interface Layer {
  view: View;
  opacity: number;
}

/** The opacity of the graph behind what is lit. */
export const DIMMED_BEHIND_LIT = 0.28;
/** Lit nodes are at least this large, unless they are so many that they would run together. */
const LEAST_RADIUS = { few: 3, many: 0.8 };
const FEW_LIT = 600;
const STROKE_BOOST = 1.7;
/** Lit edges fade once the lit nodes are more than `CLEAR`, or no label could be read across them, but no further than this. */
const FAINTEST: Record<LitKind, number> = { path: 1, selection: 0.4, focus: 0.22 };
const CLEAR = 24;

/** From back to front: the graph, and the part of it that is lit, if any. */
export function layersOf(plain: View, emphasis: Emphasis): Layer[] {
  const { path = NO_NODES, focus = NO_NODES } = emphasis;
  const view = { ...plain, rooms: roomsOf(plain, focus, withNeighbours(plain.scene, focus)) };
  const nodes = litNodesOf(emphasis);
  const lit = nodes.length + path.length > 0 ? litScene(view.scene, { nodes, path }) : undefined;
  if (!lit || lit.nodes.order.length === 0) return [{ view, opacity: 1 }];
  return [
    { view, opacity: DIMMED_BEHIND_LIT },
    { view: litViewOf(view, lit, litKindOf(emphasis)), opacity: 1 },
  ];
}

export function labelsOf(layers: readonly Layer[], emphasis: Emphasis, measure: MeasureText): Label[] {
  const { view } = layers[layers.length - 1];
  const wishes = wishesOf(emphasis, layers.length > 1 ? view.scene : undefined);
  return placeLabels(view, labelCandidates(view, wishes), measure);
}

/** The lit part of a scene, seen as the whole is. */
export function litViewOf(projection: Projection, lit: Scene, kind: LitKind): View {
  const count = lit.nodes.order.length;
  const leastRadius = count <= FEW_LIT ? LEAST_RADIUS.few : LEAST_RADIUS.many;
  const plain = viewOf({ ...projection, scene: lit, leastRadius, lineWidth: Math.max(1, projection.lineWidth) });
  const most = Math.max(FAINTEST[kind], Math.min(1, Math.sqrt(CLEAR / count)));
  return { ...plain, strokeOpacity: Math.min(most, STROKE_BOOST * plain.strokeOpacity) };
}

/** Which nodes are labelled ahead of their turn. `lit` is the scene whose nodes are labelled, if not the whole. */
export function wishesOf(emphasis: Emphasis, lit: Scene | undefined, hovered = NO_NODES): LabelWishes {
  const { path = NO_NODES, focus = NO_NODES } = emphasis;
  const focused = litKindOf(emphasis) === 'focus';
  const foci = focus.length <= MOST_MARKED ? Array.from(focus) : [];
  return {
    required: [...foci, ...hovered, ...markedOf(emphasis), ...Array.from(path)],
    wanted: focused ? lit?.nodes.order : undefined,
    centre: focused && focus.length === 1 ? focus[0] : undefined,
    lit: lit !== undefined,
  };
}
