import { DIMMED_BEHIND_LIT, markersOf, wishesOf, type Marker } from '../../core/scene/compose/compose';
import { litKindOf, litNodesOf, NO_NODES } from '../../core/scene/compose/emphasis';
import { labelCandidates, type LabelCandidates } from '../../core/scene/labels/candidates';
import type { Label, MeasureText, Rect } from '../../core/scene/labels/label';
import { placeLabels } from '../../core/scene/labels/labels';
import type { Scene } from '../../core/scene/model/scene';
import { withNeighbours } from '../../core/scene/view/highlight';
import type { View } from '../../core/scene/view/view';
import type { CanvasProps } from './canvas-contract';
import { Highlighter } from './highlighter';
import type { StackedView } from './webgl/graph-layer';

/** The opacity of the graph behind a hover. One over dust dims less, since there the pointer is never off a node. */
const DIMMED = { hover: 0.35, hoverOverDust: 0.7 };
const DUST_BELOW = 1.5;
/** Up to this many nodes and edges, finding what to label is quick enough for every frame. */
const QUICK_TO_LABEL = 20_000;

/** What one frame shows: the graph, the selection and the hover as a stack of views, with their labels and markers. */
export class Composition {
  stack: StackedView[] = [{ opacity: 1 }, { opacity: 1 }, { opacity: 1 }];
  labels: Label[] = [];
  private hovered = NO_NODES;
  private readonly selectionHighlight: Highlighter;
  private readonly hoverHighlight: Highlighter;
  private focus?: { scene: Scene; nodes: ArrayLike<number>; gathered: number[] };
  private candidates?: { subject: unknown[]; view: View; found: LabelCandidates };
  private covered?: Rect[];

  constructor(
    private readonly props: CanvasProps,
    onChange: () => void,
  ) {
    this.selectionHighlight = new Highlighter(onChange);
    this.hoverHighlight = new Highlighter(onChange);
  }

  /** `backdrop` is the view to paint behind what is lit. It lags behind `view` while a node of a large graph is dragged. */
  compose(views: { view: View; backdrop: View } | undefined, hovered: readonly number[]): void {
    const { props } = this;
    const { path = NO_NODES, neighboursOf } = props;
    this.hovered = hovered;
    this.selectionHighlight.highlight(views?.view.scene, litNodesOf(props), path, neighboursOf);
    this.hoverHighlight.highlight(views?.view.scene, hovered, NO_NODES, neighboursOf);
    const selectionView = views && this.selectionHighlight.viewThrough(views.view, litKindOf(props));
    const hoverView = views && this.hoverHighlight.viewThrough(views.view, 'selection');
    const hoverDim = views && views.view.radius < DUST_BELOW ? DIMMED.hoverOverDust : DIMMED.hover;
    this.stack = [
      { view: views?.backdrop, opacity: selectionView ? DIMMED_BEHIND_LIT : hoverView ? hoverDim : 1 },
      { view: selectionView, opacity: 1 },
      { view: hoverView, opacity: 1 },
    ];
  }

  /** While the camera moves over a large graph, the labels that it has only move along. */
  label(measure: MeasureText, resting: boolean): void {
    const { props, labelled: view } = this;
    if (!view) {
      this.labels = [];
      this.candidates = this.focus = undefined;
      return;
    }
    const subject = [view.scene, view.positions, this.hovered, props.focus];
    const kept = this.candidates?.subject.every((part, at) => part === subject[at]) ? this.candidates : undefined;
    const quick = view.scene.nodes.order.length + view.scene.edges.ends.length / 2 <= QUICK_TO_LABEL;
    const stale = !kept || (kept.view !== view && (resting || quick));
    const lit = view === this.stack[0].view ? undefined : view.scene;
    this.candidates = stale
      ? { subject, view, found: labelCandidates(view, wishesOf(props, lit, this.hovered)) }
      : kept;
    if (resting) this.covered = props.covered?.();
    this.labels = placeLabels(view, this.candidates.found, measure, this.covered);
  }

  markers(labelled: boolean): Marker[] {
    const view = this.labelled;
    return view ? markersOf([{ view }], this.props, labelled ? this.labels : [], this.hovered) : [];
  }

  litAround(scene: Scene, nodes: ArrayLike<number>): Uint32Array | undefined {
    return this.selectionHighlight.litAround(scene, nodes);
  }

  /** The foci and then their neighbours. */
  gathered(scene: Scene): number[] {
    const { focus = NO_NODES } = this.props;
    if (this.focus?.scene !== scene || this.focus.nodes !== focus) {
      // A new focus is on the selection, whose neighbours have been found already.
      const lit = litKindOf(this.props) === 'focus' ? this.litAround(scene, focus) : undefined;
      const gathered = lit && lit.length > focus.length ? [...Array.from(focus), ...lit] : withNeighbours(scene, focus);
      this.focus = { scene, nodes: focus, gathered };
    }
    return this.focus.gathered;
  }

  /** The view whose nodes are labelled. */
  private get labelled(): View | undefined {
    const [graph, selection, hover] = this.stack;
    return selection.view ?? hover.view ?? graph.view;
  }
}
