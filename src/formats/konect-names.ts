import { InputError } from '../core/errors';
import { LABEL, type Graph } from '../core/graph/graph';
import { GraphBuilder } from '../core/graph/graph-builder';
import type { GraphFormat, Source } from './graph-format';
import { scanLines } from './rows/scan-lines';

/** KONECT's `ent.NETWORK.KIND.ATTRIBUTE` has one value to a line, for the node with that line's number. */
export function isKonectList({ name, head }: Source): boolean {
  return /(^|\/)ent\.[^/]+\.[^/]+\.\w+$/.test(name) && !/^ent\s/.test(head);
}

async function readKonectList({ name, chunks, report }: Source): Promise<Graph> {
  const builder = new GraphBuilder();
  const attribute = name.slice(name.lastIndexOf('.') + 1);
  const column = builder.nodes.column(/^(name|title)$/.test(attribute) ? LABEL : attribute);
  let count = 0;
  await scanLines(chunks, (text) => {
    if (count === 0 && text.startsWith('%')) return;
    builder.countNodes(++count, 1);
    if (text.trim() !== '') column.setText(count - 1, text.trim());
  });
  if (count === 0) throw new InputError('there are no rows of data.');
  return builder.finish(report.notice);
}

export const konectList: GraphFormat = {
  name: 'KONECT',
  endings: [],
  listsNodesOnly: true,
  recognises: () => false,
  read: readKonectList,
};
