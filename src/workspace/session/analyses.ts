import { ANALYSES, type AnalysisName } from '../../core/analysis/analysis-table';
import type { ComputedColumn } from '../../core/analysis/column-origin';
import { Cancelled } from '../../core/errors';
import type { ParameterValues } from '../../core/parameters';
import { colourRuleOf, wantsCommunities, withCommunities, withComputedColumn } from '../../engine/analyses';
import { activeLayerOf, withNodeColour } from '../../engine/edits';
import type { Input } from '../protocol';
import type { Session } from './session';

/** Adds or renews a column as a step of undo, and gives its name. */
export async function addAnalysis(session: Session, { name, parameters, colour }: Input<'analyse'>): Promise<string> {
  const computed = await (name === 'preservation' ? preservation(session) : analysis(session, name, parameters));
  if (session.closed) throw new Cancelled();
  const { document, column } = withComputedColumn(session.document, computed);
  session.history.commit(`Compute ${column.name}`, colour ? withNodeColour(document, colourRuleOf(column)) : document);
  return column.name;
}

/** The last part of opening a graph, and so no step of undo. It waits for the layout, which needs the cores first. */
export async function colourByCommunity(session: Session): Promise<void> {
  await session.atRest();
  if (!wantsCommunities(session.document)) return;
  const { column } = withComputedColumn(session.document, await analysis(session, 'community'));
  if (!session.closed) session.history.rewrite((document) => withCommunities(document, column));
}

function analysis(session: Session, name: AnalysisName, parameters?: ParameterValues): Promise<ComputedColumn> {
  const { jobs, document, filtering } = session;
  return jobs.track('analysis', ANALYSES[name].title, async (job) => {
    const { adjacency } = await filtering.under(document.graph, []);
    return jobs.alone('analyse', { name, parameters, graph: document.graph, adjacency }, job);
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
