import { unfadedScene } from '../../core/scene/build/build-scene';
import { drawnNodes } from '../../core/scene/build/fading';
import { SceneMemory } from '../../core/scene/build/scene-memory';
import type { Appearance, Theme } from '../../core/scene/model/appearance';
import { MOST_SCREEN_EDGES, type Scene } from '../../core/scene/model/scene';
import { noteGarbage } from '../threads/garbage';
import type { FilteredGraph } from './node-queries';

interface SceneRequest extends FilteredGraph {
  appearance: Appearance;
  theme: Theme;
  mostEdges?: number;
  /** Equal for two requests that have the same graph and appearance. */
  key: string;
}

const memory = new SceneMemory();

/** Whoever draws it applies `withFaded`. */
export function scene({
  graph,
  shown: { visibility },
  appearance,
  theme,
  mostEdges = Infinity,
  key,
}: SceneRequest): Scene {
  noteGarbage(2 * graph.sources.byteLength);
  const remember = memory.for(`${key} ${theme}`, drawnNodes(visibility));
  return unfadedScene(graph, appearance, visibility, theme, Math.min(MOST_SCREEN_EDGES, mostEdges), remember);
}
