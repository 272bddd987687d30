import { ANALYSES, type AnalysisName } from '../../core/analysis/analysis-table';
import { originOf, type ColumnOrigin, type ComputedColumn } from '../../core/analysis/column-origin';
import type { Filter } from '../../core/analysis/filter';
import type { GraphStatistics } from '../../core/analysis/graph-statistics';
import { Cancelled, InputError } from '../../core/errors';
import { sameNodes, type Graph } from '../../core/graph/graph';
import type { ParameterValues } from '../../core/parameters';
import {
  colourRuleOf,
  filtersFor,
  wantsCommunities,
  withCommunities,
  withComputedColumn,
  withSizesBy,
} from '../../engine/analyses';
import { activeLayerOf, withNodeColour } from '../../engine/edits';
import type { Input } from '../protocol';
import type { Session } from './session';
import { filteredGraphOf } from './views';

/** The columns of older projects do not hold their scope. Each ran on the graph in which it is first seen. */
const firstSeenIn = new WeakMap<ColumnOrigin, Graph>();

/** Adds or renews a column as a step of undo, and gives its name. */
export async function addAnalysis(session: Session, input: Input<'analyse'>): Promise<string> {
  const { name, parameters, colour, size } = input;
  const { graph } = session.document;
  const computed = await (name === 'preservation'
    ? preservation(session)
    : analysis(session, name, filtersFor(name, session.document), parameters));
  if (session.closed) throw new Cancelled();
  if (!sameNodes(graph, session.document.graph)) {
    throw new InputError(`The nodes changed while "${computed.name}" was worked out. Run it again.`);
  }
  const { document: added, column } = withComputedColumn(session.document, computed);
  const coloured = colour ? withNodeColour(added, colourRuleOf(column)) : added;
  session.history.commit(`Compute ${column.name}`, size ? withSizesBy(coloured, column.name) : coloured);
  return column.name;
}

/**
 * The last part of opening a graph, and so no step of undo. It waits for the layout, which needs the cores first. These are
 * the communities that the layout gathers, so they are of the whole graph, whatever filter has been set meanwhile.
 */
export async function colourByCommunity(session: Session): Promise<void> {
  let graph: Graph;
  do {
    await session.atRest();
    if (!wantsCommunities(session.document)) return;
    const { document } = session;
    const { column } = withComputedColumn(document, await analysis(session, 'community', []));
    if (session.closed) return;
    session.history.rewrite((step) => (sameNodes(step.graph, document.graph) ? withCommunities(step, column) : step));
    graph = document.graph;
  } while (!sameNodes(graph, session.document.graph));
}

export async function outdatedColumns(session: Session): Promise<string[]> {
  await session.filtering.settled();
  const { graph, filters } = session.document;
  const columns = graph.nodeColumns.flatMap((column) => {
    const origin = originOf(column);
    if (!origin || !Object.hasOwn(ANALYSES, origin.analysis)) return [];
    if (!origin.scope && !firstSeenIn.has(origin)) firstSeenIn.set(origin, graph);
    return [{ column, ranOn: firstSeenIn.get(origin) }];
  });
  if (columns.length === 0) return [];
  return session.jobs.viewQueue.run('outdated', { ...filteredGraphOf(session), filters, columns });
}

export async function statistics(session: Session): Promise<GraphStatistics> {
  const { jobs, filtering } = session;
  await session.atRest();
  await filtering.settled();
  return jobs.track('analysis', 'Summary', (job) => jobs.alone('statistics', filteredGraphOf(session), job));
}

function analysis(
  { jobs, document: { graph }, filtering }: Session,
  name: AnalysisName,
  filters: readonly Filter[],
  parameters?: ParameterValues,
): Promise<ComputedColumn> {
  return jobs.track('analysis', ANALYSES[name].title, async (job) => {
    const shown = await filtering.under(graph, filters);
    return jobs.alone('analyse', { name, parameters, graph, shown }, job);
  });
}

function preservation(session: Session): Promise<ComputedColumn> {
  const { jobs, filtering, passes } = session;
  return jobs.track('analysis', 'Neighbours kept', async (job) => {
    const shown = await filtering.settled();
    const { positions } = passes.present(activeLayerOf(session.document));
    const column = await jobs.alone('preservation', { shown, positions }, job);
    return { ...column, origin: { analysis: 'preservation', parameters: {} } };
  });
}
