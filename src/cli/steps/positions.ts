import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Graph, Positions } from '../../core/graph/graph';
import { idAt } from '../../core/graph/ids';
import { isKnown } from '../../core/layout/given-positions';
import { activeLayerOf, activePositionsOf, withGivenLayer } from '../../engine/edits';
import { terminal } from '../terminal/terminal';
import { counted } from '../terminal/text';

/** The positions in a table, if one is named, or else those of the input. */
export async function givenPositions(document: GraphDocument, table?: string): Promise<Positions | undefined> {
  if (table === undefined) return activePositionsOf(document);
  const { readPositions } = await import('../../formats/read-positions');
  return readPositions(table, document.graph, terminal);
}

/** The document with these positions on show, in a new layer unless they are the active one's. */
export function withPositions(document: GraphDocument, positions: Positions): GraphDocument {
  if (document.activeLayerId !== null && activeLayerOf(document).positions === positions) return document;
  demandAllPlaced(document.graph, positions);
  return withGivenLayer(document, positions);
}

/** `purpose` completes "positions are needed". */
export function demandPositions(positions: Positions | undefined, purpose: string): Positions {
  if (positions) return positions;
  throw new InputError(
    `Positions are needed ${purpose}, and the graph has none. Make some with "heavytail layout", or give --positions.`,
  );
}

export function demandAllPlaced({ ids, nodeCount }: Graph, positions: Positions): Positions {
  let missing = 0;
  let first = 0;
  for (let node = 0; node < nodeCount; node++) if (!isKnown(positions, node) && missing++ === 0) first = node;
  if (missing === 0) return positions;
  const others = missing > 1 ? `, nor for ${counted(missing - 1, 'other node')}` : '';
  throw new InputError(`There is no position for node "${idAt(ids, first)}"${others}.`);
}
