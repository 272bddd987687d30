import { checkNodes } from '../../../engine/edits';
import { addAnalysis, outdatedColumns, statistics } from '../../session/analyses';
import { columnOf, filteredGraphOf } from '../../session/views';
import type { ANALYSIS_INPUTS } from '../../protocol/calls/analyses';
import type { Handlers } from './handler';

export const ANALYSIS_HANDLERS: Handlers<keyof typeof ANALYSIS_INPUTS> = {
  analyse: ({ session }, input) => addAnalysis(session, input),
  outdatedColumns: ({ session }) => outdatedColumns(session),
  statistics: ({ session }) => statistics(session),
  leaders: async ({ session, jobs }, { column: name, limit }) => {
    await session.filtering.settled();
    const column = columnOf(session, { subject: 'nodes', column: name });
    const { label } = session.document.appearance.nodes;
    return jobs.viewQueue.run('leaders', { ...filteredGraphOf(session), label, column, limit });
  },
  shortestPath: async ({ session, jobs }, input) => {
    await session.filtering.settled();
    checkNodes(session.document, [input.from, input.to]);
    const { label } = session.document.appearance.nodes;
    return jobs.viewQueue.run('path', { ...input, ...filteredGraphOf(session), label });
  },
};
