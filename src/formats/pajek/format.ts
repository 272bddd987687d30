import type { GraphFormat } from '../graph-format';

export const pajek: GraphFormat = {
  name: 'Pajek',
  endings: ['net', 'paj'],
  recognises: (head) => /^[ \t]*\*vertices[ \t]+\d/im.test(head),
  read: async (source) => (await import('./read-pajek')).readPajek(source),
};
