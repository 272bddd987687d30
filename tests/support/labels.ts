import { labelsOf, layersOf } from '../../src/core/scene/compose/compose';
import { radiusOf, screenX, screenY } from '../../src/core/scene/view/projection';

export const measure = (text, size) => 0.6 * size * text.length;

export function labelsIn(view, emphasis = {}) {
  return labelsOf(layersOf(view, emphasis), emphasis, measure);
}

/** From a label's box to a round node's outline. Negative where the label lies across it. */
export function gapBetween(view, { left, top, right, bottom }, node) {
  const [x, y] = [screenX(view, node), screenY(view, node)];
  return Math.hypot(Math.max(0, left - x, x - right), Math.max(0, top - y, y - bottom)) - radiusOf(view, node);
}
