import type { GraphDocument } from '../core/document/document';
import { loadBaseMap, projectionOfLayer } from '../core/document/layer-map';
import type { Monitor } from '../core/monitor';
import type { Scene } from '../core/scene/model/scene';
import { activeLayerOf } from './edits';
import { misleadingIn } from './misleading';
import { visibleGraphOf } from './visible-graph';

/** The scene with what the active layer adds to it, as on the screen. */
export async function withLayerParts(
  scene: Scene,
  document: GraphDocument,
  { misleading }: { misleading?: boolean },
  monitor: Monitor,
): Promise<Scene> {
  const layer = activeLayerOf(document);
  const projection = projectionOfLayer(document.layers, layer.id);
  const shown = misleading ? visibleGraphOf(document.graph, document.filters) : undefined;
  return {
    ...scene,
    mostRadius: layer.radius,
    map: projection && (await loadBaseMap(projection)),
    misleading: shown && misleadingIn({ shown, layer }, monitor).outlines,
  };
}
