import type { GraphDocument } from '../../core/document/document';
import { withTimesRecognised } from '../../core/time/recognise-times';

/** Version 2 knew no times. They are recognised as in a file that is opened, which changes no value. */
export function fromVersionTwo(old: GraphDocument): GraphDocument {
  return { ...old, graph: withTimesRecognised(old.graph) };
}
