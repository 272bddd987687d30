import { DEFAULT_FORCES, namedForces, type Forces } from '../layout/options';
import type { Layer } from './document';

type Ancestor = Pick<Layer, 'id' | 'parentId' | 'origin' | 'forces'>;

/**
 * The forces on which a pass on this layer builds, if they are known. A layer that does not record them has those that
 * it names, as all of release 1's layouts do, or else its parent's.
 */
export function forcesOfLayer(layers: readonly Ancestor[], id: number | null): Forces | undefined {
  const layer = layers.find((candidate) => candidate.id === id);
  if (!layer || layer.forces) return layer?.forces;
  const inherited = forcesOfLayer(layers, layer.parentId);
  const named = 'alpha' in layer.origin ? namedForces(layer.origin) : {};
  return Object.keys(named).length > 0 ? { ...(inherited ?? DEFAULT_FORCES), ...named } : inherited;
}
