import { PERCENT } from '../core/graph/characters';
import { InputError } from '../core/errors';
import { WEIGHT, type Graph } from '../core/graph/graph';
import { GraphBuilder } from '../core/graph/graph-builder';
import type { GraphFormat, Source } from './graph-format';
import type { ImportReport } from './import-report';
import { headLines, isWholeFile } from './input/text-source';
import { LineError, quoted } from './line-error';
import type { Row } from './rows/row';
import { BLANKS } from './rows/row-splitter';
import { scanRows } from './rows/scan-rows';

// After the header, line i lists the neighbours of node i, so a blank line is a node with none.

const ENDINGS = ['graph', 'metis', 'mgraph', 'chaco'];
const HEADER = /^\s*(\d+)\s+(\d+)(?:\s+0*([01]{1,3})(?:\s+(\d{1,3}))?)?\s*$/;

interface Header {
  nodes: number;
  edges: number;
  /** The names of the numbers that come before a node's neighbours. */
  nodeValues: string[];
  /** 2 if a weight follows each neighbour, else 1. */
  stride: number;
}

function headerOf(line: string): Header | undefined {
  const parts = HEADER.exec(line);
  if (!parts) return undefined;
  const [hasSize, hasWeights, hasEdgeWeights] = [...(parts[3] ?? '').padStart(3, '0')].map(Number);
  const weightCount = hasWeights ? Number(parts[4] ?? 1) || 1 : 0;
  const weights = Array.from({ length: weightCount }, (_, i) => (weightCount === 1 ? WEIGHT : `${WEIGHT} ${i + 1}`));
  const nodeValues = hasSize ? ['vertex size', ...weights] : weights;
  return { nodes: Number(parts[1]), edges: Number(parts[2]), nodeValues, stride: 1 + hasEdgeWeights };
}

class MetisReader {
  private readonly builder = new GraphBuilder();
  private header?: Header;
  private node = 0;
  private lastLine = 1;
  /** Each edge is listed from both ends, so what the lower ends add the upper ends take away. */
  private imbalance = 0;

  constructor(private readonly report: ImportReport) {}

  visit(row: Row): void {
    if (row.marker === PERCENT) return;
    this.lastLine = row.line;
    if (!this.header) return row.count > 0 ? this.readHeader(row) : undefined;
    if (this.node < this.header.nodes) this.readNode(row, this.header);
    else if (row.count > 0) throw new InputError(`there are more lines than the header's ${this.header.nodes} nodes.`);
  }

  finish(): Graph {
    const { header, builder } = this;
    if (!header) throw new InputError('the file ends before its header.');
    const isWhole = this.imbalance === 0 && builder.edgeCount === header.edges;
    if (this.node < header.nodes && !isWhole) {
      throw new LineError(
        this.lastLine,
        `the file ends after ${this.node} of ${header.nodes} nodes, so it is cut short.`,
      );
    }
    if (this.imbalance !== 0) throw new InputError('some edge is listed from one end only, where METIS lists both.');
    if (!isWhole) this.report.notice(`The header gives ${header.edges} edges, but there are ${builder.edgeCount}.`);
    return builder.finish();
  }

  private readHeader(row: Row): void {
    const text = row.texts().join(' ');
    this.header = headerOf(text);
    if (!this.header) throw new InputError(`expected the numbers of nodes and edges, but found ${quoted(text)}.`);
    this.builder.countNodes(this.header.nodes, 1);
    this.builder.expectEdges(this.header.edges);
  }

  private readNode(row: Row, { nodes, nodeValues, stride }: Header): void {
    const { builder } = this;
    const node = this.node++;
    if (row.count > 0 && (row.count < nodeValues.length || (row.count - nodeValues.length) % stride !== 0)) {
      throw new InputError('a weight that the header promises is missing.');
    }
    for (let cell = 0; cell < nodeValues.length && cell < row.count; cell++) {
      builder.nodes.column(nodeValues[cell]).setNumber(node, weightAt(row, cell));
    }
    for (let cell = nodeValues.length; cell < row.count; cell += stride) {
      const neighbour = row.natural(cell) - 1;
      if (neighbour < 0 || neighbour >= nodes) {
        throw new InputError(`the neighbour ${quoted(row.text(cell))} is not a node from 1 to ${nodes}.`);
      }
      this.imbalance = (this.imbalance + Math.sign(neighbour - node) * pairHash(node, neighbour)) | 0;
      if (neighbour < node) continue;
      const edge = builder.addEdge(node, neighbour);
      if (stride === 2) builder.edges.column(WEIGHT).setNumber(edge, weightAt(row, cell + 1));
    }
  }
}

function pairHash(a: number, b: number): number {
  const mixed = Math.imul(Math.min(a, b) + 1, 0x9e3779b1) ^ Math.imul(Math.max(a, b) + 1, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
}

function weightAt(row: Row, cell: number): number {
  const weight = row.number(cell);
  if (Number.isNaN(weight)) throw new InputError(`the weight ${quoted(row.text(cell))} is not a number.`);
  return weight;
}

async function readMetis({ chunks, report }: Source): Promise<Graph> {
  const reader = new MetisReader(report);
  await scanRows(chunks, { separator: BLANKS }, { row: (row) => reader.visit(row) });
  return reader.finish();
}

/** METIS has no signature and looks like an edge list, but only in METIS do the lines' neighbours name each other. */
function recognises(head: string, ending = ''): boolean {
  const lines = headLines(head).filter((line) => !/^\s*%/.test(line));
  const first = lines.findIndex((line) => line.trim() !== '');
  const header = headerOf(lines[first] ?? '');
  if (!header || header.nodes === 0) return false;
  const lists: Set<number>[] = [];
  let listed = 0;
  for (const line of lines.slice(first + 1)) {
    const cells = (line.match(/\S+/g) ?? []).slice(header.nodeValues.length).map(Number);
    const neighbours = cells.filter((_, cell) => cell % header.stride === 0);
    const isNode = (id: number): boolean => Number.isInteger(id) && id >= 1 && id <= header.nodes;
    if (!neighbours.every(isNode) || (lists.length >= header.nodes && cells.length > 0)) return false;
    lists.push(new Set(neighbours));
    listed += neighbours.length;
  }
  const pairs = lists.flatMap((list, i) => [...list].filter((id) => id <= lists.length).map((id) => [i + 1, id]));
  if (!pairs.every(([node, neighbour]) => lists[neighbour - 1].has(node))) return false;
  if (ENDINGS.includes(ending)) return true;
  if (isWholeFile(head)) return listed > 0 && listed === 2 * header.edges && lists.length >= header.nodes;
  const isRagged = new Set(lists.map((list) => list.size)).size > 3;
  return isRagged || pairs.length >= 20;
}

export const metis: GraphFormat = { name: 'METIS', endings: ENDINGS, recognises, read: readMetis };
