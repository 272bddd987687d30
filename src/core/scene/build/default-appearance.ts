import { ANALYSES } from '../../analysis/analysis-table';
import { findColumn, isNumeric } from '../../graph/columns';
import { WEIGHT, type Graph } from '../../graph/graph';
import type { Appearance, ColourRule, SizeRule } from '../model/appearance';

const COMMUNITY = ANALYSES.community.column;

/** Keeps the colours and sizes that the file brings. Otherwise nodes go by community and degree, and edges by weight. */
export function defaultAppearance(graph: Graph): Appearance {
  return {
    nodes: {
      colour: nodeColourRule(graph),
      size: { kind: graph.nodeSizes ? 'file' : 'degree', scale: 1 },
      label: { kind: 'auto' },
    },
    edges: {
      colour: { kind: graph.edgeColours ? 'file' : 'auto' },
      size: edgeSizeRule(graph),
      label: { kind: 'auto' },
    },
  };
}

function nodeColourRule({ nodeColours, nodeColumns }: Graph): ColourRule {
  if (nodeColours) return { kind: 'file' };
  return findColumn(nodeColumns, COMMUNITY) ? { kind: 'category', column: COMMUNITY } : { kind: 'auto' };
}

function edgeSizeRule({ edgeSizes, edgeColumns }: Graph): SizeRule {
  if (edgeSizes) return { kind: 'file', scale: 1 };
  const weights = findColumn(edgeColumns, WEIGHT);
  return weights && isNumeric(weights) ? { kind: 'column', column: WEIGHT, scale: 1 } : { kind: 'fixed', scale: 1 };
}
