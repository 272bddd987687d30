import { InputError } from '../core/errors';

/** In LGL, `# name` heads a node's neighbours, and so would pass for a comment above an edge list. */
function isLgl(head: string): boolean {
  if (!/^# \S+\r?\n[^#]/.test(head) || /^# \S+ \S|^\S+[ \t]+\S+[ \t]+\S/m.test(head)) return false;
  const headings = head.match(/(?<=^# )\S+/gm) ?? [];
  const neighbours = new Set(head.match(/^[^#\s]\S*/gm));
  return headings.length > 1 && headings.some((name) => neighbours.has(name));
}

/** Text that would otherwise split into cells and pass for a table. */
const UNREAD: readonly [signature: Pick<RegExp, 'test'>, reason: string][] = [
  [/^\s*<(\?xml|!--|!doctype|html|\w+[\s>])/i, 'this is XML or HTML, but neither GEXF nor GraphML.'],
  [/^version https:\/\/git-lfs/, 'this is a Git LFS pointer. Fetch the file itself with "git lfs pull".'],
  [/^(c\b.*\r?\n)*p +[a-z]+ +\d+ +\d+/, 'this is a DIMACS file, which cannot be read. Convert it to an edge list.'],
  [/^\s*nodedef>/i, 'this is a GDF file, which cannot be read. Export it from Gephi as GEXF.'],
  [/^\s*dl[\s,]+n[rc]?\s*=/i, 'this is a UCINET DL file, which cannot be read. Export it as Pajek.'],
  [/^\s*\*node data/i, 'this is a VNA file, which cannot be read. Export it as Pajek.'],
  [/^\s*\(tlp /, 'this is a Tulip file, which cannot be read. Export it as GML.'],
  [/^(#.*\r?\n){0,20}LEDA\.GRAPH/, 'this is a LEDA file, which cannot be read. Export it as GML.'],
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
