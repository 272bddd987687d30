import { checkNodes } from '../../../engine/edits';
import { makeChange, previewChange } from '../../session/editing';
import { numberingOf } from '../../session/numberings';
import { sceneChanges } from '../../session/scene-changes';
import { columnOf, tableOffset, tablePage } from '../../session/views';
import type { DATA_INPUTS } from '../../protocol/calls/data';
import type { Handlers } from './handler';

export const DATA_HANDLERS: Handlers<keyof typeof DATA_INPUTS> = {
  setFilters: ({ session }, { filters, gesture }) => {
    for (const filter of filters) if (filter.kind === 'neighbourhood') checkNodes(session.document, filter.nodes);
    session.history.commit('Change filters', { ...session.document, filters }, gesture);
  },
  followNodes: async ({ session, jobs }, { numbering, nodes }) => {
    const { graph } = session.document;
    const ids = session.numberings.idsOf(numbering);
    const found = ids ? await jobs.viewQueue.run('followNodes', { ids, nodes, graph }) : new Uint32Array();
    return { numbering: numberingOf(graph), nodes: found };
  },
  tablePage: ({ session }, input) => tablePage(session, input),
  tableOffset: ({ session }, input) => tableOffset(session, input),
  histogram: ({ session, jobs }, { bins, below = 0, ...attribute }) => {
    const { graph, filters } = session.document;
    const column = columnOf(session, attribute);
    return jobs.viewQueue.run('histogram', { graph, column, bins, above: filters.slice(0, below) });
  },
  categories: ({ session, jobs }, input) => {
    const { graph, appearance } = session.document;
    const nodesOf = input.subject === 'nodes' ? { graph, label: appearance.nodes.label } : undefined;
    return jobs.viewQueue.run('categories', { ...input, column: columnOf(session, input), nodesOf });
  },
  sceneChanges: ({ session }, input) => sceneChanges(session, input),
  timeline: ({ session: { document }, jobs }, timing) =>
    jobs.viewQueue.run('timeline', { graph: document.graph, filters: document.filters, timing }),

  edit: ({ session }, { edit, ...assurances }) => makeChange(session, edit, assurances),
  previewEdit: ({ session }, { edit }) => previewChange(session, edit),
  planJoin: ({ session, jobs, files }, { file }) =>
    jobs.alone('planJoin', { graph: session.document.graph, path: files.pathOf(file) }),
  previewJoin: ({ session, files }, { file, choices }) =>
    previewChange(session, { kind: 'join', path: files.pathOf(file), choices }),
  join: async ({ session, files }, { file, choices }) => {
    const path = files.pathOf(file);
    const outcome = await makeChange(session, { kind: 'join', path, choices }, {});
    session.inputs = [...session.inputs, { path }];
    return outcome;
  },
};
