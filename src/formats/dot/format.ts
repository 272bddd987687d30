import type { GraphFormat } from '../graph-format';
import { firstWordsOf } from '../scanning/first-words';

const START = /^(strict )?(di)?graph( [^ {]+)? ?\{/i;

export const dot: GraphFormat = {
  name: 'DOT',
  endings: ['dot', 'gv', 'xdot'],
  recognises: (head) => START.test(firstWordsOf(head)),
  read: async (source) => (await import('./read-dot')).readDot(source),
};
