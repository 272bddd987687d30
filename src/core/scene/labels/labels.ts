import { pointOn, strokesOf, type Stroke } from '../draw/strokes';
import { labelAt } from '../model/label-text';
import type { View } from '../view/view';
import type { LabelCandidates } from './candidates';
import { placeGroupLabels } from './group-labels';
import type { Label, MeasureText, Rect } from './label';
import { centredOn } from './label-slots';
import { LabelSpace } from './label-space';
import { NodeLabeller } from './node-labels';
import { blocksOf, LONGEST_TEXT } from './wrap';

const EDGE_TEXT_SIZE = 10;
/** The names of groups come after the leading nodes, but before them in a throng of specks, and after all large nodes. */
const THRONG = { nodes: 5000, radius: 1.5 };
const LARGE_RADIUS = 3;
/** An edge's label may touch nodes, but lie across none. */
const AFTER_ALL = { rank: Infinity, radius: Infinity };

/** Places as many labels as fit, so that none overlaps another, leaves the view or lies under what is `covered`. */
export function placeLabels(
  view: View,
  candidates: LabelCandidates,
  measure: MeasureText,
  covered: readonly Rect[] = [],
): Label[] {
  const space = new LabelSpace(view, candidates.nodes, covered);
  const strokes = [...strokesOf(view, candidates.edges)];
  const nodes = new NodeLabeller(view, candidates, space, measure, strokes);
  nodes.labelUpTo(candidates.wanted);
  const throng = view.nodesInView > THRONG.nodes && view.radius < THRONG.radius;
  if (!throng) nodes.labelUpTo(view.radius < LARGE_RADIUS ? nodes.leading : Infinity);
  placeGroupLabels(view, candidates.groups, space, measure);
  nodes.labelUpTo(Infinity);
  if (view.scene.edges.labels.column) placeEdgeLabels(view, strokes, space, measure);
  return space.labels;
}

function placeEdgeLabels({ scene }: View, strokes: Stroke[], space: LabelSpace, measure: MeasureText): void {
  for (const { edge, path } of strokes) {
    const text = labelAt(scene.edges.labels, edge, LONGEST_TEXT);
    if (text === '') continue;
    const [block] = blocksOf(text, EDGE_TEXT_SIZE * (scene.labelling?.scale ?? 1), measure);
    const slot = centredOn(...pointOn(path, 0.5), block);
    if (space.isFree(slot, block) && space.costOf(slot, AFTER_ALL) < Infinity) space.place(slot, block, {});
  }
}
