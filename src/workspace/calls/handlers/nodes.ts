import { checkNodes } from '../../../engine/edits';
import { namedNode } from '../../../engine/names';
import { filteredGraphOf } from '../../session/views';
import type { NODE_INPUTS } from '../../protocol/calls/nodes';
import { GROUP_HANDLERS } from './groups';
import type { Handlers } from './handler';

export const NODE_HANDLERS: Handlers<keyof typeof NODE_INPUTS> = {
  ...GROUP_HANDLERS,
  search: ({ session, jobs }, input) => {
    return jobs.quickQueue.run('search', { ...input, ...filteredGraphOf(session), whole: session.filtering.whole });
  },
  inspect: ({ session, jobs }, input) => {
    checkNodes(session.document, [input.node]);
    return jobs.quickQueue.run('inspect', { ...input, ...filteredGraphOf(session) });
  },
  nodeNames: ({ session: { document } }, { nodes }) => {
    checkNodes(document, nodes);
    return nodes.map((node) => namedNode(document.graph, document.appearance.nodes.label, node));
  },
};
