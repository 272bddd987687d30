import { mapOfPass } from '../passes/place';
import type { MapProjection } from '../place/map-projection';
import type { BaseMap } from '../scene/model/outlines';
import type { Layer } from './document';

type LayerOutline = Pick<Layer, 'id' | 'parentId' | 'origin' | 'status'>;

/** Separating moves nodes so little that a map is still a map. */
export function projectionOfLayer(layers: readonly LayerOutline[], id: number | null): MapProjection | undefined {
  const layer = layers.find((each) => each.id === id);
  if (layer?.origin.kind === 'separate') return projectionOfLayer(layers, layer.parentId);
  return layer?.origin.kind === 'place' && layer.status === 'done' ? mapOfPass(layer.origin) : undefined;
}

export async function loadBaseMap(projection: MapProjection): Promise<BaseMap> {
  return (await import('../place/base-map')).baseMapFor(projection);
}
