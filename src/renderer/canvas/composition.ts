import { withNeighbours } from '../../core/scene/view/highlight';
import {
  anchorsOf,
  labelCandidates,
  placeLabels,
  type Label,
  type LabelCandidates,
  type MeasureText,
} from '../../core/scene/labels/labels';
import type { Scene } from '../../core/scene/model/scene';
import type { View } from '../../core/scene/view/view';
import type { CanvasProps } from './canvas-contract';
import { Highlighter } from './highlighter';
import type { Marked } from './markers';
import type { StackedView } from './webgl/graph-layer';

export const NO_NODES: readonly number[] = [];

/** The opacity of the graph behind what is lit. A hover over dust dims less, since there it is never off a node. */
const DIMMED = { selection: 0.28, hover: 0.35, hoverOverDust: 0.7 };
const DUST_BELOW = 1.5;
/** More selected nodes than this are only lit, with no ring or label of their own. */
const MOST_MARKED = 64;
/** Up to this many nodes, finding what to label is quick enough for every frame. */
const QUICK_TO_LABEL = 20_000;

/** What one frame shows: the graph, the selection and the hover as a stack of views, with their labels and markers. */
export class Composition {
  stack: StackedView[] = [{ opacity: 1 }, { opacity: 1 }, { opacity: 1 }];
  labels: Label[] = [];
  marked: Marked = { anchors: NO_NODES, selected: NO_NODES, hovered: NO_NODES };
  private readonly selectionHighlight: Highlighter;
  private readonly hoverHighlight: Highlighter;
  private focus?: { scene: Scene; nodes: ArrayLike<number>; labelled: number[] };
  private candidates?: { subject: unknown[]; view: View; found: LabelCandidates };

  constructor(onChange: () => void) {
    this.selectionHighlight = new Highlighter(onChange);
    this.hoverHighlight = new Highlighter(onChange);
  }

  /** `backdrop` is the view to paint behind what is lit. It lags behind `view` while a node of a large graph is dragged. */
  compose(views: { view: View; backdrop: View } | undefined, props: CanvasProps, hovered: readonly number[]): void {
    const { selection = NO_NODES, path = NO_NODES, neighboursOf } = props;
    this.selectionHighlight.highlight(views?.view.scene, selection, path, neighboursOf);
    this.hoverHighlight.highlight(views?.view.scene, hovered, NO_NODES, neighboursOf);
    const selectionView = views && this.selectionHighlight.viewThrough(views.view);
    const hoverView = views && this.hoverHighlight.viewThrough(views.view);
    const hoverDim = views && views.view.radius < DUST_BELOW ? DIMMED.hoverOverDust : DIMMED.hover;
    this.stack = [
      { view: views?.backdrop, opacity: selectionView ? DIMMED.selection : hoverView ? hoverDim : 1 },
      { view: selectionView, opacity: 1 },
      { view: hoverView, opacity: 1 },
    ];
    this.marked = {
      anchors: NO_NODES,
      selected: selection.length <= MOST_MARKED ? Array.from(selection) : NO_NODES,
      hovered,
    };
  }

  /** While the camera moves over a large graph, the labels that it has only move along. */
  label(props: CanvasProps, measure: MeasureText, resting: boolean): void {
    const [graph, selection, hover] = this.stack.map(({ view }) => view);
    const view = selection ?? hover ?? graph;
    if (!view || !graph) {
      this.labels = [];
      this.candidates = this.focus = undefined;
      return;
    }
    const subject = [view.scene, view.positions, hover?.scene, props.focus];
    const kept = this.candidates?.subject.every((part, at) => part === subject[at]) ? this.candidates : undefined;
    const quick = view.scene.nodes.order.length + view.scene.edges.ends.length / 2 <= QUICK_TO_LABEL;
    const stale = !kept || (kept.view !== view && (resting || quick));
    const candidates = stale
      ? { subject, view, found: labelCandidates(view, this.wanted(graph.scene, props, hover)) }
      : kept;
    this.candidates = candidates;
    this.labels = placeLabels(view, candidates.found, measure);
    this.marked = { ...this.marked, anchors: view === graph ? anchorsOf(view, this.labels) : NO_NODES };
  }

  /** The foci and then their neighbours. */
  gathered(scene: Scene, { path = NO_NODES, focus = NO_NODES }: CanvasProps): number[] {
    if (this.focus?.scene !== scene || this.focus.nodes !== focus) {
      // A new focus is on the selection, whose neighbours have been found already.
      const lit = this.stack[1].view?.scene.nodes.order;
      const known = lit && focus.length > 0 && path.length === 0 && `${focus}` === `${this.marked.selected}`;
      const labelled =
        known && lit.length > focus.length ? [...Array.from(focus), ...lit] : withNeighbours(scene, focus);
      this.focus = { scene, nodes: focus, labelled };
    }
    return this.focus.labelled;
  }

  private wanted(scene: Scene, props: CanvasProps, hover: View | undefined): number[] {
    const { hovered, selected } = this.marked;
    const aroundHover = hover?.scene.nodes.order.subarray(0, MOST_MARKED) ?? NO_NODES;
    return [
      ...hovered,
      ...selected,
      ...Array.from(props.path ?? NO_NODES),
      ...aroundHover,
      ...this.gathered(scene, props),
    ];
  }
}
