import type { Layer } from '../core/document/document';
import { chooseForces } from '../core/layout/emphasis';
import { misleadingRegions, type MisleadingRegions } from '../core/metrics/misleading-regions';
import type { Monitor } from '../core/monitor';
import type { PassChoice } from '../core/passes/pass-table';
import { shownPositions, type VisibleGraph } from './visible-graph';

/** A graph whose default layout would favour neighbourhoods this much more than a layer did is better laid out afresh. */
const MISSING_LOCALITY = 0.3;

export interface Misleading extends MisleadingRegions {
  /** The pass that is likeliest to keep more neighbours together, unless that has been done. */
  remedy: PassChoice | null;
}

export function misleadingIn({ shown, layer }: { shown: VisibleGraph; layer: Layer }, monitor: Monitor): Misleading {
  const regions = misleadingRegions(shown.adjacency, shownPositions(shown, layer.positions), monitor);
  return { ...regions, remedy: regions.shareInside > 0 ? remedyFor(layer, shown) : null };
}

function remedyFor({ origin: { kind }, forces }: Layer, { adjacency }: VisibleGraph): PassChoice | null {
  const isOurs = forces && kind !== 'place' && kind !== 'force-atlas-2';
  const missing = chooseForces(adjacency, {}).locality - (isOurs ? forces.locality : 0);
  if (missing > MISSING_LOCALITY || kind === 'place') return { kind: 'layout' };
  if (kind === 'even') return { kind: 'auto-tune', balance: 1 };
  return kind === 'custom' ? null : { kind: 'even' };
}
