import type { GraphFormat } from '../graph-format';

export const dl: GraphFormat = {
  name: 'UCINET DL',
  endings: ['dl'],
  recognises: (head) => /^\s*dl[\s,]+(n[rcm]?\s*[=\s]\s*\d|format\s*[=\s]|title\b)/i.test(head),
  read: async (source) => (await import('./read-dl')).readDl(source),
};
