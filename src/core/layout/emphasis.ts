import type { Adjacency } from '../graph/adjacency';
import { DEFAULT_FORCES, namedForces, type Forces, type LayoutOptions } from './options';

export type ForceOptions = Partial<Pick<LayoutOptions, 'method' | 'emphasis' | 'alpha' | 'beta' | 'gamma'>>;

/** The forces for a layout of this graph. */
export function chooseForces(adjacency: Adjacency, options: ForceOptions): Forces {
  const locality = Number(options.emphasis === 'neighbourhoods' && adjacency.nodeCount > 0);
  return { ...DEFAULT_FORCES, locality, ...namedForces(options) };
}
