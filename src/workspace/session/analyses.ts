import { ANALYSES, type AnalysisName } from '../../core/analysis/analysis-table';
import { Cancelled } from '../../core/errors';
import type { NumberColumn } from '../../core/graph/columns';
import type { ColourRule } from '../../core/scene/model/appearance';
import { DEFAULT_RAMP } from '../../core/scene/colour/palettes';
import { activeLayerOf, withNodeColour, withNodeColumn } from '../../engine/edits';
import { wantsCommunities, withCommunities } from '../../engine/first-document';
import type { Input } from '../protocol';
import type { Session } from './session';

/** Adds a column as a step of undo, and gives its name. */
export async function addAnalysis(session: Session, { name, colour }: Input<'analyse'>): Promise<string> {
  const column = await (name === 'preservation' ? preservation(session) : analysis(session, name));
  const added = withNodeColumn(session.document, column);
  session.history.commit(`Compute ${column.name}`, colour ? withNodeColour(added, ruleFor(name, column.name)) : added);
  return column.name;
}

/** The last part of opening a graph, and so no step of undo. It waits for the layout, which needs the cores first. */
export async function colourByCommunity(session: Session): Promise<void> {
  await session.atRest();
  if (!wantsCommunities(session.document)) return;
  const column = await analysis(session, 'community');
  session.history.rewrite((document) => withCommunities(document, column));
}

function ruleFor(name: Input<'analyse'>['name'], column: string): ColourRule {
  // The low values are the ones to notice.
  if (name === 'preservation') return { kind: 'ramp', column, palette: 'red-blue' };
  return ANALYSES[name].scale === 'category'
    ? { kind: 'category', column }
    : { kind: 'ramp', column, palette: DEFAULT_RAMP };
}

function analysis(session: Session, name: AnalysisName): Promise<NumberColumn> {
  const { jobs, document, filtering } = session;
  const input = { name, graph: document.graph, adjacency: filtering.whole.adjacency };
  return jobs.track('analysis', ANALYSES[name].title, async (job) => {
    return named(session, await jobs.alone('analyse', input, job));
  });
}

function preservation(session: Session): Promise<NumberColumn> {
  const { jobs, filtering, passes } = session;
  return jobs.track('analysis', 'Neighbours kept', async (job) => {
    const shown = await filtering.settled();
    const positions = passes.positionsOf(activeLayerOf(session.document));
    return named(session, await jobs.alone('preservation', { shown, positions }, job));
  });
}

/** A result never takes the place of a column that the file brought. */
function named({ closed, fileColumns }: Session, column: NumberColumn): NumberColumn {
  if (closed) throw new Cancelled();
  let { name } = column;
  for (let copy = 2; fileColumns.has(name); copy++) name = `${column.name} ${copy}`;
  return { ...column, name };
}
