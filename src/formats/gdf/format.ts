import type { GraphFormat } from '../graph-format';

export const gdf: GraphFormat = {
  name: 'GDF',
  endings: ['gdf'],
  recognises: (head) => /^(\s*#.*\n){0,50}\s*(node|edge)def\s*>/i.test(head),
  read: async (source) => (await import('./read-gdf')).readGdf(source),
};
