import { originOf } from '../../../core/analysis/column-origin';
import { nodeColumnNamed } from '../../../engine/derived-graphs';
import { checkNodes } from '../../../engine/edits';
import type { Input, Result } from '../../protocol';
import type { GROUP_INPUTS } from '../../protocol/calls/groups';
import { collapsedFrom, deriveGraph, renameGroup, returnToSource, setOpenGroups } from '../../session/derivations';
import type { Session } from '../../session/session';
import { withNamesSettled } from '../../session/settled-names';
import { filteredGraphOf } from '../../session/views';
import type { GroupedGraph } from '../../worker/group-queries';
import type { Handlers } from './handler';

/** By the column's values, which stay the same array when it is renamed or its groups are. */
const chanceTests = new WeakMap<object, Promise<Result<'testCommunities'>>>();

async function groupedGraphOf(session: Session, column?: string): Promise<GroupedGraph> {
  await session.filtering.settled();
  const [filtered, collapsed] = [filteredGraphOf(session), collapsedFrom(session.document, column)];
  return { ...filtered, collapsed, graph: await withNamesSettled(session, collapsed ? undefined : column) };
}

function testCommunities(session: Session, input: Input<'testCommunities'>): Promise<Result<'testCommunities'>> {
  const { jobs, filtering, document } = session;
  const column = nodeColumnNamed(document.graph, input.column);
  const key = 'values' in column ? column.values : column.codes;
  const known = chanceTests.get(key);
  if (known) return known;
  const test = jobs.track('analysis', 'Comparing communities with chance', async (job) => {
    const shown = await filtering.under(document.graph, originOf(column)?.scope?.filtered ? document.filters : [], job);
    return jobs.alone('testCommunities', { ...input, graph: document.graph, shown }, job);
  });
  chanceTests.set(key, test);
  test.catch(() => chanceTests.delete(key));
  return test;
}

export const GROUP_HANDLERS: Handlers<keyof typeof GROUP_INPUTS> = {
  groups: async ({ session, jobs }, input) =>
    jobs.viewQueue.run('groupList', { ...input, ...(await groupedGraphOf(session, input.column)) }),
  groupMembers: async ({ session, jobs }, input) =>
    jobs.viewQueue.run('groupMembers', { ...input, ...(await groupedGraphOf(session)) }),
  renameGroup: ({ session }, input) => renameGroup(session, input),
  summariseNodes: async ({ session, jobs }, input) => {
    const grouped = await groupedGraphOf(session, input.column);
    checkNodes(session.document, input.nodes ?? []);
    return jobs.viewQueue.run('summariseNodes', { ...input, ...grouped });
  },
  testCommunities: ({ session }, input) => testCommunities(session, input),

  collapse: ({ session }, { column }) => deriveGraph(session, { kind: 'collapse', column, open: [] }),
  setOpenGroups: ({ session }, { values }) => setOpenGroups(session, values),
  nodeKinds: ({ session, jobs }) => jobs.viewQueue.run('nodeKinds', { graph: session.document.graph }),
  projectionSize: async ({ session, jobs }, input) =>
    jobs.alone('projectionSize', { ...input, ...(await groupedGraphOf(session)) }),
  project: ({ session }, input) => deriveGraph(session, { kind: 'project', ...input }),
  returnToSource: ({ session }) => returnToSource(session),
};
