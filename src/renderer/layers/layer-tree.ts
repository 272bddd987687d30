import type { LayerSummary } from '../../workspace/protocol';

export interface LayerRow {
  layer: LayerSummary;
  parent?: LayerSummary;
  depth: number;
}

/** Each layer followed by its descendants. */
export function layerRows(layers: readonly LayerSummary[], parent?: LayerSummary, depth = 0): LayerRow[] {
  return layers
    .filter((layer) => layer.parentId === (parent?.id ?? null))
    .flatMap((layer) => [{ layer, parent, depth }, ...layerRows(layers, layer, depth + 1)]);
}
