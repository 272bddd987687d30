import { InputError } from '../../core/errors';

/** In LGL, `# name` heads a node's neighbours, and so would pass for a comment above an edge list. */
function isLgl(head: string): boolean {
  if (!/^# \S+\r?\n[^#]/.test(head) || /^# \S+ \S|^\S+[ \t]+\S+[ \t]+\S/m.test(head)) return false;
  const headings = head.match(/(?<=^# )\S+/gm) ?? [];
  const neighbours = new Set(head.match(/^[^#\s]\S*/gm));
  return headings.length > 1 && headings.some((name) => neighbours.has(name));
}

/** TGF lists its nodes, each once, and then below a lone # the edges between them. */
function isTgf(head: string): boolean {
  const [nodes, edges] = head.split(/\n#\r?\n/, 2).map((part) =>
    part
      .trim()
      .split('\n')
      .map((line) => line.trim().split(/\s+/)),
  );
  const ids = new Set(nodes.map(([id]) => id));
  return !!edges && !head.startsWith('#') && ids.size === nodes.length && ids.has(edges[0][0]) && ids.has(edges[0][1]);
}

/** Text that would otherwise split into cells and pass for a table. */
const UNREAD: readonly [signature: Pick<RegExp, 'test'>, reason: string][] = [
  [
    /^\s*<[^]{0,2000}<(rdf:RDF|Ontology)[\s>]|^\s*<rdf:RDF/,
    'this is RDF/XML or OWL/XML, which cannot be read. Convert it to Turtle or N-Triples.',
  ],
  [/^\s*<(\?xml|!--|!doctype|html|\w+[\s>])/i, 'this is XML or HTML, but not GEXF, GraphML or XGMML.'],
  [/^version https:\/\/git-lfs/, 'this is a Git LFS pointer. Fetch the file itself with "git lfs pull".'],
  [/^(c\b.*\r?\n)*p +[a-z]+ +\d+ +\d+/, 'this is a DIMACS file, which cannot be read. Convert it to an edge list.'],
  [/^\s*\*node data/i, 'this is a VNA file, which cannot be read. Export it as Pajek.'],
  [/^\s*\(tlp /, 'this is a Tulip file, which cannot be read. Export it as GML.'],
  [/^(#.*\r?\n){0,20}LEDA\.GRAPH/, 'this is a LEDA file, which cannot be read. Export it as GML.'],
  [{ test: isTgf }, 'this is a TGF file, which cannot be read. Export it from yEd as GraphML.'],
  [
    /^(format-version: |\[Term\]\s)/,
    'this is an OBO ontology, which cannot be read. Convert it to Turtle or N-Triples.',
  ],
  [
    /^\s*(```mermaid|(graph|flowchart) (TD|TB|LR|RL|BT)\b|@startuml)/,
    'this is a Mermaid or PlantUML diagram, which cannot be read.',
  ],
  [
    /^\s*(#NEXUS|\(+[\w'][^\s;]*,[^;]*\)[^\s;]*;\s*$)/i,
    'this is a Newick or NEXUS tree, which cannot be read. Convert it to an edge list.',
  ],
  [
    /^(##fileformat=VCF|##gff-version|@(HD|SQ)\t|>.*\r?\n[A-Za-z]{20})/,
    'this is a file of sequences or their features, not a graph.',
  ],
  [{ test: isLgl }, 'this is an LGL file, which cannot be read. Export it from igraph as NCOL or GraphML.'],
  [
    /^#.*\r?\n# GMT .*\r?\n#.*\r?\n(\S+ 0\r?\n)*\S+ \d+\r?\n\S+ \{/,
    'this is a multiline adjacency list, which cannot be read. Write it from NetworkX as an edge list or GraphML.',
  ],
];

export function refuseUnreadFormat(head: string): void {
  const unread = UNREAD.find(([signature]) => signature.test(head));
  if (unread) throw new InputError(unread[1]);
}
