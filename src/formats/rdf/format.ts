import type { GraphFormat } from '../graph-format';

const DIRECTIVE = /^(@prefix\s|@base\s|prefix\s+[\w.-]*:\s*<|base\s+<)/i;
/** A table of IRIs has no point at the end of its rows. */
const TRIPLE = /^(<[^\s<>]*>|_:\S+)\s+(<[^\s<>]*>|a)\s+[<"_[(\d].*[.;,[]\s*(#.*)?$/;

function isRdf(head: string, ending = ''): boolean {
  const first = /^[ \t]*([^\s#].*)/m.exec(head)?.[1].slice(0, 2000) ?? '';
  return (
    DIRECTIVE.test(first) || TRIPLE.test(first) || (rdf.endings.includes(ending) && /^(<[^\s<>?]*>|_:|\[)/.test(first))
  );
}

export const rdf: GraphFormat = {
  name: 'RDF',
  endings: ['ttl', 'nt', 'nq', 'trig', 'turtle', 'ntriples'],
  recognises: isRdf,
  read: async (source) => (await import('./read-rdf')).readRdf(source),
};
