import { InputError } from '../core/errors';

/** Text that would otherwise split into cells and pass for a table. */
const UNREAD: readonly [signature: RegExp, reason: string][] = [
  [/^\s*<(\?xml|!--|!doctype|html|\w+[\s>])/i, 'this is XML or HTML, but neither GEXF nor GraphML.'],
  [/^version https:\/\/git-lfs/, 'this is a Git LFS pointer. Fetch the file itself with "git lfs pull".'],
  [/^(c\b.*\r?\n)*p +[a-z]+ +\d+ +\d+/, 'this is a DIMACS file, which cannot be read. Convert it to an edge list.'],
  [/^\s*nodedef>/i, 'this is a GDF file, which cannot be read. Export it from Gephi as GEXF.'],
  [/^\s*dl[\s,]+n[rc]?\s*=/i, 'this is a UCINET DL file, which cannot be read. Export it as Pajek.'],
  [/^\s*\*node data/i, 'this is a VNA file, which cannot be read. Export it as Pajek.'],
  [/^\s*\(tlp /, 'this is a Tulip file, which cannot be read. Export it as GML.'],
];

export function refuseUnreadFormat(head: string): void {
  const unread = UNREAD.find(([signature]) => signature.test(head));
  if (unread) throw new InputError(unread[1]);
}
