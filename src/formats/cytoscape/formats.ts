import type { GraphFormat } from '../graph-format';
import { rootElementOf } from '../xml/root-element';

export const xgmml: GraphFormat = {
  name: 'XGMML',
  endings: ['xgmml'],
  recognises: (head) => rootElementOf(head) === 'graph' && /xgmml|<att\s/i.test(head),
  read: async (source) => (await import('./read-xgmml')).readXgmml(source),
};

/** A list of objects that each hold one aspect of the network. */
const FIRST_ASPECT =
  /^\s*\[\s*\{\s*"(CXVersion|hasFragments|numberVerification|metaData"\s*:\s*\[|(nodes|edges)"\s*:\s*\[\s*\{[^{}]*"@id")/;

export const cx: GraphFormat = {
  name: 'CX',
  endings: ['cx', 'cx2'],
  recognises: (head, ending = '') => FIRST_ASPECT.test(head) || (/^cx2?$/.test(ending) && !/^\s*[{<]/.test(head)),
  read: async (source) => (await import('./read-cx')).readCx(source),
};
