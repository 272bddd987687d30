import type { Column } from '../../core/graph/columns';
import { suitsForceAtlas2 } from '../../core/passes/force-atlas-limit';
import type { ColumnSummary, GraphSummary, LayerSummary, WorkspaceState } from '../protocol';
import { revisionOf } from './revision';
import type { Session } from './session';

export type SessionState = Omit<WorkspaceState, 'jobs' | 'recent' | 'recovery'>;

export function summaryOf(session: Session): SessionState {
  const { document, history, passes, filtering } = session;
  const { graph, activeLayerId, appearance, filters, pinned } = document;
  const { nodeCount, edgeCount } = filtering.shown.visibility ?? graph;
  return {
    graph: graphSummary(session),
    layers: layerSummaries(session),
    activeLayerId,
    appearance,
    filters,
    pinned,
    startCamera: session.startCamera,
    shown: { nodeCount, edgeCount },
    sceneRevision: session.sceneRevision,
    dataRevision: session.dataRevision,
    history: history.labels,
    unsaved: session.unsaved,
    compute: passes.compute,
    convergence: passes.chart ? { layerId: passes.chart.layerId, points: passes.chart.points } : null,
    report: session.report,
  };
}

function graphSummary(session: Session): GraphSummary {
  const { name, graph } = session.document;
  return {
    id: revisionOf(session),
    name,
    nodeCount: graph.nodeCount,
    edgeCount: graph.edgeCount,
    directed: typeof graph.directed === 'boolean' ? graph.directed : 'mixed',
    nodeColumns: graph.nodeColumns.map(columnSummary),
    edgeColumns: graph.edgeColumns.map(columnSummary),
    fromFile: {
      nodeColours: Boolean(graph.nodeColours),
      edgeColours: Boolean(graph.edgeColours),
      nodeSizes: Boolean(graph.nodeSizes),
      edgeSizes: Boolean(graph.edgeSizes),
    },
    suitsForceAtlas2: suitsForceAtlas2(session.filtering.shown.adjacency),
  };
}

function columnSummary({ name, type }: Column): ColumnSummary {
  return { name, type };
}

function layerSummaries({ document, passes, scores, filtering }: Session): LayerSummary[] {
  return document.layers.map((layer) => {
    const { id, parentId, name, origin, positions, forces } = layer;
    const running = passes.isWaiting(layer);
    const revision = revisionOf(passes.positionsOf(layer));
    const known = running ? undefined : scores.of(filtering.shown).get(positions);
    return { id, parentId, name, origin, forces, revision, running, scores: known };
  });
}
