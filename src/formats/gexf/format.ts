import type { GraphFormat } from '../graph-format';
import { rootElementOf } from '../xml/root-element';

export const gexf: GraphFormat = {
  name: 'GEXF',
  endings: ['gexf'],
  recognises: (head) => rootElementOf(head) === 'gexf',
  read: async (source) => (await import('./read-gexf')).readGexf(source),
};
