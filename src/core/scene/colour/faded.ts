import { opacityOf } from './colour';

const FADED_BELOW = 0.3;

/** Whether a node is only a trace of itself, as it is outside a window of time. Such a node goes unlabelled. */
export function isFaded(colour: number): boolean {
  return opacityOf(colour) < FADED_BELOW;
}
