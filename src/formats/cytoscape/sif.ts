import { InputError } from '../../core/errors';
import type { Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import type { GraphFormat, Source } from '../graph-format';
import { headLines } from '../input/text-source';
import { quoted } from '../line-error';
import type { Row } from '../rows/row';
import { BLANKS } from '../rows/row-splitter';
import { scanRows } from '../rows/scan-rows';

/** The relations that Cytoscape's manual lists, and those of Pathway Commons. */
const RELATION = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts[- ]with|in-complex-with|controls-[a-z-]+)$/;
/** Some programs give the ending to a table with a header. */
const HEADER = /^\W*(participant_a|source|from|node_?1)\s+\w+\s+(participant_b|target|to|node_?2)\b/i;

function isSif(head: string, ending?: string): boolean {
  if (ending === 'sif') return !HEADER.test(head) && !/^\s*(<|[[{]\s*["{])/.test(head);
  const separator = head.includes('\t') ? /\t+/ : / +/;
  const rows = headLines(head)
    .slice(0, 100)
    .map((line) => line.trim().split(separator));
  const linked = rows.filter((cells) => cells.length > 1);
  // A number after the target would be a weight, which SIF does not have.
  const isLine = ([, relation, ...targets]: string[]): boolean =>
    RELATION.test(relation) && targets.length > 0 && !targets.slice(1).some((text) => /^[-\d.]+$/.test(text));
  return linked.length > 0 && linked.every(isLine);
}

/** Each line is a node, a relation and any number of targets. Spaces part them only in a file with no tab. */
async function readSif({ head, chunks, report }: Source): Promise<Graph> {
  const builder = new GraphBuilder();
  builder.directed = true;
  const relations = builder.edges.column('interaction');
  const nodeIn = (row: Row, cell: number): number => builder.ids.addBytes(row.bytes, row.starts[cell], row.ends[cell]);
  const visit = (row: Row): void => {
    if (row.width === 0) return;
    if (row.isEmpty(0)) throw new InputError('the line does not start with a node.');
    if (row.width === 2)
      throw new InputError(
        `the relation ${quoted(row.text(1))} has no target. If this is a list of pairs, open it with --format edges.`,
      );
    const source = nodeIn(row, 0);
    for (let cell = 2; cell < row.count; cell++) {
      if (row.isEmpty(cell)) continue;
      const edge = builder.addEdge(source, nodeIn(row, cell));
      if (!row.isEmpty(1)) relations.setBytes(edge, row.bytes, row.starts[1], row.ends[1]);
    }
  };
  await scanRows(chunks, { separator: head.includes('\t') ? '\t' : BLANKS }, { row: visit });
  return builder.finish(report.notice);
}

export const sif: GraphFormat = { name: 'SIF', endings: ['sif'], recognises: isSif, read: readSif };
