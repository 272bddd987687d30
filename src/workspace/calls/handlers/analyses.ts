import { checkNodes } from '../../../engine/edits';
import { addAnalysis } from '../../session/analyses';
import { filteredGraphOf } from '../../session/views';
import type { ANALYSIS_INPUTS } from '../../protocol/calls/analyses';
import type { Handlers } from './handler';

export const ANALYSIS_HANDLERS: Handlers<keyof typeof ANALYSIS_INPUTS> = {
  analyse: ({ session }, input) => addAnalysis(session, input),
  shortestPath: ({ session, jobs }, input) => {
    checkNodes(session.document, [input.from, input.to]);
    return jobs.viewQueue.run('path', { ...input, ...filteredGraphOf(session) });
  },
};
