import { originOf } from '../../core/analysis/column-origin';
import { sourceCount } from '../../core/document/derivation';
import { forcesOfLayer } from '../../core/document/layer-forces';
import type { Column } from '../../core/graph/columns';
import { LABEL } from '../../core/graph/graph';
import { PASS_KINDS, PASSES } from '../../core/passes/pass-table';
import { nodeNamesOf, tellsApart } from '../../core/scene/model/node-labels';
import type { ColumnSummary, GraphSummary, LayerSummary, WorkspaceState } from '../protocol';
import { numberingOf } from './numberings';
import { revisionOf } from './revision';
import type { Session } from './session';

export type SessionState = Omit<WorkspaceState, 'jobs' | 'recent' | 'recovery'>;

export function summaryOf(session: Session): SessionState {
  const { document, history, passes, filtering } = session;
  const { graph, activeLayerId, appearance, filters, pinned, source } = document;
  const { nodeCount, edgeCount } = filtering.shown.visibility ?? graph;
  const { chart } = passes;
  return {
    graph: graphSummary(session),
    source: source ? { name: source.document.name, step: source.step, depth: sourceCount(document) } : null,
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
    convergence: chart?.numbering === numberingOf(graph) ? { layerId: chart.layerId, points: chart.points } : null,
    report: session.report,
  };
}

function graphSummary(session: Session): GraphSummary {
  const { name, graph, appearance } = session.document;
  const unsuitedPasses = PASS_KINDS.filter((kind) => PASSES[kind].refusal?.(session.filtering.shown.adjacency));
  return {
    id: revisionOf(session),
    numbering: numberingOf(graph),
    revision: revisionOf(graph),
    name,
    nodeCount: graph.nodeCount,
    edgeCount: graph.edgeCount,
    directed: typeof graph.directed === 'boolean' ? graph.directed : 'mixed',
    nodeColumns: graph.nodeColumns.map(columnSummary),
    edgeColumns: graph.edgeColumns.map(columnSummary),
    nameColumn: nodeNamesOf(graph, appearance.nodes.label).column?.name,
    labelsAreNames: graph.nodeColumns.some((column) => column.name === LABEL && tellsApart(column, graph.nodeCount)),
    fromFile: {
      nodeColours: Boolean(graph.nodeColours),
      edgeColours: Boolean(graph.edgeColours),
      nodeSizes: Boolean(graph.nodeSizes),
      edgeSizes: Boolean(graph.edgeSizes),
    },
    unsuitedPasses,
    suitsForceAtlas2: !unsuitedPasses.includes('force-atlas-2'),
  };
}

function columnSummary(column: Column): ColumnSummary {
  return { name: column.name, type: column.type, time: column.time?.format, origin: originOf(column) };
}

function layerSummaries({ document, passes, scores, filtering }: Session): LayerSummary[] {
  const layers = document.layers.map((layer) => passes.present(layer));
  return layers.map(({ id, parentId, name, origin, inputs, status, positions, radius }) => {
    const running = status === 'waiting';
    const known = running ? undefined : scores.of(filtering.shown).get(positions);
    const [forces, revision] = [forcesOfLayer(layers, id), revisionOf(positions)];
    return {
      id,
      parentId,
      name,
      origin,
      status,
      weighted: inputs.weighted,
      forces,
      radius,
      revision,
      running,
      scores: known,
    };
  });
}
