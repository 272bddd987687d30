import { DEFAULT_FORCES, namedForces, type Forces } from '../layout/options';
import type { Layer } from './document';

type Ancestor = Pick<Layer, 'id' | 'parentId' | 'origin' | 'forces'>;

/**
 * The forces on which a pass on this layer builds, if they are known. A layer that does not record them, as one that
 * waits its turn, has those that it names, or else its parent's.
 */
export function forcesOfLayer(layers: readonly Ancestor[], id: number | null): Forces | undefined {
  const layer = layers.find((candidate) => candidate.id === id);
  if (!layer || layer.forces) return layer?.forces;
  const inherited = forcesOfLayer(layers, layer.parentId);
  const named = namedForces(layer.origin as Partial<Forces>);
  return Object.keys(named).length > 0 ? { ...(inherited ?? DEFAULT_FORCES), ...named } : inherited;
}
