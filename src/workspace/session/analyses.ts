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
  withEstimateReplaced,
  withSizesBy,
} from '../../engine/analyses';
import { activeLayerOf, withNodeColour } from '../../engine/edits';
import type { Job } from '../jobs/jobs';
import { inBackground } from '../notifier';
import type { Input } from '../protocol';
import type { Session } from './session';
import { filteredGraphOf } from './views';

interface AnalysisRequest {
  name: AnalysisName;
  graph: Graph;
  filters: readonly Filter[];
  parameters?: ParameterValues;
  hurried?: boolean;
}

/** The columns of older projects do not hold their scope. Each ran on the graph in which it is first seen. */
const firstSeenIn = new WeakMap<ColumnOrigin, Graph>();

/** The job that is making each analysis's first estimate exact. */
const refining = new WeakMap<Session, Map<string, Job>>();

/** Adds or renews a column as a step of undo, and gives its name. */
export async function addAnalysis(session: Session, input: Input<'analyse'>): Promise<string> {
  const { name, parameters, colour, size, hurried } = input;
  const { graph } = session.document;
  const filters = filtersFor(name, session.document);
  const request = name === 'preservation' ? undefined : { name, graph, filters, parameters };
  refining.get(session)?.get(name)?.give('discard');
  const computed = await (request ? analysis(session, { ...request, hurried }) : preservation(session));
  if (session.closed) throw new Cancelled();
  if (!sameNodes(graph, session.document.graph)) {
    throw new InputError(`The nodes changed while "${computed.name}" was worked out. Run it again.`);
  }
  const { document: added, column } = withComputedColumn(session.document, computed);
  const coloured = colour ? withNodeColour(added, colourRuleOf(column)) : added;
  session.history.commit(`Compute ${column.name}`, size ? withSizesBy(coloured, column.name) : coloured);
  if (request && column.origin.provisional) inBackground(session.notifier, refine(session, request, column));
  return column.name;
}

/** Stopping it leaves the estimate. */
async function refine(session: Session, request: AnalysisRequest, estimate: ComputedColumn): Promise<void> {
  const jobs = refining.get(session) ?? new Map<string, Job>();
  refining.set(session, jobs);
  const exact = await analysis(session, request, (job) => jobs.set(request.name, job));
  if (!session.closed) session.history.rewrite((document) => withEstimateReplaced(document, estimate, exact));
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
    const { column } = withComputedColumn(
      document,
      await analysis(session, { name: 'community', graph: document.graph, filters: [] }),
    );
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
  { jobs, filtering }: Session,
  { filters, ...request }: AnalysisRequest,
  onStart?: (job: Job) => void,
): Promise<ComputedColumn> {
  return jobs.track('analysis', ANALYSES[request.name].title, async (job) => {
    onStart?.(job);
    const shown = await filtering.under(request.graph, filters);
    return jobs.alone('analyse', { ...request, shown }, job);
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
