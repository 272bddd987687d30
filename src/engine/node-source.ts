import { pick } from '../core/analysis/pick';
import type { GraphDocument } from '../core/document/document';
import { InputError } from '../core/errors';
import { findColumn } from '../core/graph/columns';
import type { Positions } from '../core/graph/graph';
import type { NodeSource } from '../core/passes/pass-descriptor';
import { buildScene } from '../core/scene/build/build-scene';
import { SHAPES } from '../core/scene/model/shapes';
import { drawingOf, radiusInPositionUnits, typicalRadius } from '../core/scene/view/drawing';
import { frameAll, scaleOf } from '../core/scene/view/framing';
import { numbersOf } from '../core/time/time-column';
import type { VisibleGraph } from './visible-graph';

/** Nodes are separated at the sizes that they have when the whole graph fills a view like this. */
const USUAL_VIEW = { width: 900, height: 800 };
/** Enough for the lengths on which sizes depend. */
const SAMPLED_EDGES = 1024;

/** For the nodes on show. `whole` turns their positions into those of the whole graph. */
export function nodeSourceOf(
  { graph, appearance }: GraphDocument,
  { nodes, visibility }: VisibleGraph,
  whole: (positions: Positions) => Positions,
): NodeSource {
  const numberColumns = graph.nodeColumns.filter((column) => column.time || numbersOf(column)).map(({ name }) => name);
  return {
    numberColumns,
    numbers(name) {
      const column = findColumn(graph.nodeColumns, name);
      const values = column && numbersOf(column)?.values;
      if (values) return nodes ? pick(Float64Array, values, nodes) : values;
      const others = numberColumns.length > 0 ? ` These do: ${numberColumns.join(', ')}.` : '';
      throw new InputError(`The nodes have no attribute "${name}" that holds numbers.${others}`);
    },
    discsAt(positions) {
      const scene = buildScene(graph, appearance, visibility, 'light', SAMPLED_EDGES);
      const drawing = drawingOf(scene, whole(positions));
      const scale = scaleOf(frameAll(drawing, USUAL_VIEW), USUAL_VIEW);
      // The screen enlarges nodes that are under a pixel across, and no layout has room for that.
      const radius = Math.min(typicalRadius(drawing, scale) / scale, radiusInPositionUnits(positions));
      const { shapes, sizes: drawn } = scene.nodes;
      const sizes = shapes ? drawn.map((size, node) => size * SHAPES[shapes[node]].reach) : drawn;
      return { sizes: nodes ? pick(Float32Array, sizes, nodes) : sizes, radius };
    },
  };
}
