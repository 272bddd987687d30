import type { GraphFormat } from '../graph-format';
import { firstWordsOf } from '../scanning/first-words';

/** An edge list may start with a bracket too, but not with a key and a colon, or with a list of lists. */
const START = /^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:|^\s*\[\s*\[/;

export const json: GraphFormat = {
  name: 'JSON',
  endings: ['json', 'cyjs', 'jsonl', 'ndjson'],
  recognises: (head) => START.test(firstWordsOf(head)),
  read: async (source) => (await import('./read-json')).readJson(source),
};
