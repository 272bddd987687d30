import type { GraphFormat } from '../graph-format';
import { rootElementOf } from '../xml/root-element';

export const graphml: GraphFormat = {
  name: 'GraphML',
  endings: ['graphml', 'xml'],
  recognises: (head) => rootElementOf(head) === 'graphml',
  read: async (source) => (await import('./read-graphml')).readGraphml(source),
};
