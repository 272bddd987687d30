import type { GraphFormat } from '../graph-format';
import { firstWordsOf } from '../scanning/first-words';

/** Entries such as `Creator` and `Version` may come before the graph. */
const START = /^(\w+ [^ [\]]+ )*graph ?\[/i;

export const gml: GraphFormat = {
  name: 'GML',
  endings: ['gml'],
  recognises: (head) => START.test(firstWordsOf(head)),
  read: async (source) => (await import('./read-gml')).readGml(source),
};
