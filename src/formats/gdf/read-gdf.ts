import { InputError } from '../../core/errors';
import type { AttributeBuilder } from '../../core/graph/attribute-builder';
import type { ColumnType } from '../../core/graph/column-builder';
import type { Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import { parseDecimal } from '../../core/graph/number-text';
import { colourOfText } from '../colour-text';
import type { Source } from '../graph-format';
import type { ImportReport } from '../import-report';
import { DeclaredNodes } from '../records/declared-nodes';
import { withLookFromColumns } from '../records/look-columns';
import { withStandardColumns } from '../records/standard-columns';
import { scanLines } from '../rows/scan-lines';
import { Span } from '../scanning/span';

interface GdfColumn {
  readonly name: string;
  readonly type: ColumnType | undefined;
  readonly fallback: string;
}

const SECTION = /^\s*(node|edge)def\s*>(.*)/i;
const DEFINITION =
  /^(.*?)(?:\s(varchar|text|string|(?:tiny|small|big)?int|integer|long|float|double|real|bool|boolean)(?:\s?\(\d*\))?)?(?:\sdefault\s(.*))?$/i;

/** Values are parted by commas, and may stand in single or double quotes. A quote closes only before a comma. */
function valuesOf(line: string): string[] {
  const values: string[] = [];
  const closing = { '"': /"\s*(,|$)/g, "'": /'\s*(,|$)/g };
  const unclosed = new Set<string>();
  for (let at = 0; at <= line.length;) {
    while (line[at] === ' ' || line[at] === '\t') at++;
    const quote = line[at];
    if ((quote === '"' || quote === "'") && !unclosed.has(quote)) {
      const pattern = closing[quote];
      pattern.lastIndex = at + 1;
      const end = pattern.exec(line);
      if (end) {
        values.push(
          line
            .slice(at + 1, end.index)
            .replaceAll(`\\${quote}`, quote)
            .replaceAll(quote + quote, quote),
        );
        at = end[1] ? pattern.lastIndex : Infinity;
        continue;
      }
      unclosed.add(quote);
    }
    const comma = line.indexOf(',', at);
    values.push(line.slice(at, comma < 0 ? undefined : comma).trim());
    at = comma < 0 ? Infinity : comma + 1;
  }
  return values;
}

function columnOf(definition: string): GdfColumn {
  const [, name = '', type = '', fallback = ''] = DEFINITION.exec(definition.slice(0, 1000).replace(/\s+/g, ' ')) ?? [];
  const types: [RegExp, ColumnType][] = [
    [/int|long/i, 'integer'],
    [/float|double|real/i, 'number'],
    [/bool/i, 'boolean'],
    [/./, 'text'],
  ];
  const unquoted = (text: string): string => text.replace(/^(['"])(.*)\1$/, '$2');
  // Weights are numbers even where a script declares every column as text.
  const declared = /^weight$/i.test(name) ? undefined : types.find(([pattern]) => pattern.test(type))?.[1];
  return { name: unquoted(name), type: declared, fallback: unquoted(fallback) };
}

/** GUESS's format: a table of nodes and then one of edges, each under a line that defines its columns. */
class GdfReader {
  private readonly builder = new GraphBuilder();
  private readonly nodes: DeclaredNodes;
  private readonly place = { line: 1 };
  private columns: GdfColumn[] = [];
  private inEdges = false;

  constructor(private readonly report: ImportReport) {
    this.nodes = new DeclaredNodes(this.builder, report, this.place);
  }

  visit(text: string, line: number): void {
    this.place.line = line;
    const section = SECTION.exec(text);
    if (section) {
      this.inEdges = section[1].toLowerCase() === 'edge';
      this.columns = valuesOf(section[2])
        .filter((definition) => definition !== '')
        .map(columnOf);
    } else if (this.columns.length > 0 && /[^\s,]/.test(text)) this.readRow(valuesOf(text));
    else if (/^\s*[^\s#,]/.test(text)) throw new InputError('a row comes before any "nodedef>" line with columns.');
  }

  finish(): Graph {
    this.nodes.reportUndeclared();
    return withLookFromColumns(withStandardColumns(this.builder.finish(this.report.notice)), 'up');
  }

  private readRow(values: string[]): void {
    const { builder, columns, inEdges } = this;
    const ids = inEdges ? 2 : 1;
    if (values.slice(Math.max(ids, columns.length)).some((value) => value !== ''))
      this.report.notice(
        'A row has more values than there are columns, so some may be misplaced. A value with a comma needs quotes.',
        this.place.line,
      );
    const [first, second] = values.slice(0, ids).map(Span.of);
    const row = inEdges ? this.nodes.connect(first, second, undefined) : this.nodes.declare(first);
    for (let at = ids; at < columns.length; at++) {
      const value = values[at] || columns[at].fallback;
      if (value !== '') this.set(inEdges ? builder.edges : builder.nodes, row, columns[at], value);
    }
  }

  private set(attributes: AttributeBuilder, row: number, { name, type }: GdfColumn, value: string): void {
    const key = name.toLowerCase();
    const colour = key === 'color' ? colourOfText(/^\d+,/.test(value) ? `rgb(${value})` : value) : undefined;
    if (colour !== undefined) attributes.setColour(row, colour);
    else if (key === 'width' && parseDecimal(value) >= 0) attributes.setSize(row, parseDecimal(value));
    else if (key === 'directed' && this.inEdges) this.builder.setDirected(row, /^(true|1)$/i.test(value));
    else attributes.column(name, type).setText(row, value);
  }
}

export async function readGdf({ chunks, report }: Source): Promise<Graph> {
  const reader = new GdfReader(report);
  await scanLines(chunks, (text, line) => reader.visit(text, line));
  return reader.finish();
}
