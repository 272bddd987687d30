import { findColumn, isNumeric, type Column } from '../../core/graph/columns';
import { isDirected, LABEL, WEIGHT, type Colours, type Graph } from '../../core/graph/graph';
import { textAt, textCount } from '../../core/graph/text-list';
import { opacityOf } from '../../core/scene/colour/colour';
import type { Monitor } from '../../core/monitor';
import { attributeOf, uniqueEdgeIds, type OutputAttribute } from '../output/attributes';
import { coordinateText } from '../output/coordinate-text';
import { float32Text } from '../output/float32-text';
import { opacityText } from '../output/look-attributes';
import { withSizesInPositionUnit } from '../output/size-unit';
import { reportRow, type WriterInput } from '../output/writer';
import { escapeXml } from '../xml/references';
import { edgeEnds, nodeId, tagAttribute, XML_DECLARATION } from '../xml/write-xml';
import { forOlderReaders, type Declaration } from './own-attributes';
import { dynamicsOf, type Lifetimes } from './write-lifetimes';

export type GexfVersion = '1.2' | '1.3';

const NAMESPACES: Record<GexfVersion, string> = { 1.2: 'http://www.gexf.net/1.2draft', 1.3: 'http://gexf.net/1.3' };

function rootTag(version: GexfVersion): string {
  const namespace = NAMESPACES[version];
  return (
    `<gexf xmlns="${namespace}" xmlns:viz="${namespace}/viz" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" ` +
    `xsi:schemaLocation="${namespace} ${namespace}/gexf.xsd" version="${version}">\n`
  );
}

/** The columns of the nodes or of the edges: those that GEXF has a place for in the tag, and the rest. */
interface GexfColumns {
  inline: OutputAttribute[];
  declared: (Declaration & { attribute: OutputAttribute })[];
  lifetimes: Lifetimes;
  version: GexfVersion;
}

/** Version 1.2 is the newest that NetworkX reads in full. */
export function* writeGexf(
  input: WriterInput,
  monitor: Monitor,
  { version = '1.2' }: { version?: GexfVersion } = {},
): Generator<string> {
  const graph = withSizesInPositionUnit(input);
  const dynamics = dynamicsOf(graph, version === '1.3');
  const nodes = columnsOf(graph.nodeColumns, [findColumn(graph.nodeColumns, LABEL)], dynamics.nodes, version, false);
  const inEdgeTags = [uniqueEdgeIds(graph), findColumn(graph.edgeColumns, LABEL), weights(graph)];
  const edges = columnsOf(graph.edgeColumns, inEdgeTags, dynamics.edges, version, true);
  const rows = graph.nodeCount + graph.edgeCount;
  yield `${XML_DECLARATION}${rootTag(version)}<meta><creator>Heavytail</creator></meta>\n`;
  yield `<graph ${dynamics.mode} defaultedgetype="${graph.directed ? 'directed' : 'undirected'}">\n`;
  yield `${declarations('node', nodes)}${declarations('edge', edges)}<nodes count="${graph.nodeCount}">\n`;
  for (let node = 0; node < graph.nodeCount; node++) {
    reportRow(monitor, node, rows);
    yield nodeElement(graph, nodes, node);
  }
  yield `</nodes>\n<edges count="${graph.edgeCount}">\n`;
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    reportRow(monitor, graph.nodeCount + edge, rows);
    yield edgeElement(graph, edges, edge);
  }
  yield '</edges>\n</graph>\n</gexf>\n';
}

function weights({ edgeColumns }: Graph): Column | undefined {
  const column = findColumn(edgeColumns, WEIGHT);
  return column && isNumeric(column) && !column.values.some((value) => Math.abs(value) === Infinity)
    ? column
    : undefined;
}

function columnsOf(
  columns: readonly Column[],
  inline: (Column | undefined)[],
  lifetimes: Lifetimes,
  version: GexfVersion,
  isEdge: boolean,
): GexfColumns {
  const declare = (column: Column, id: number): GexfColumns['declared'][number] => {
    const attribute = attributeOf(column);
    const type = attribute.type === 'json' ? listType(column) : attribute.type === 'int' ? 'integer' : attribute.type;
    const declaration = { id: String(id), title: column.name, type };
    return { ...(version === '1.2' ? forOlderReaders(declaration, isEdge) : declaration), attribute };
  };
  return {
    inline: inline.flatMap((column) => (column ? [attributeOf(column)] : [])),
    declared: columns.filter((column) => !inline.includes(column) && column !== lifetimes.spells).map(declare),
    lifetimes,
    version,
  };
}

function declarations(subject: string, { declared }: GexfColumns): string {
  const lines = declared.map(
    ({ id, title, type }) => `<attribute id="${id}" title="${escapeXml(title)}" type="${type}"/>\n`,
  );
  return lines.length > 0 ? `<attributes class="${subject}" mode="static">\n${lines.join('')}</attributes>\n` : '';
}

/** GEXF has lists of one type, which it spells as JSON does. Anything else is a string that holds JSON. */
function listType(column: Column): string {
  if (!('texts' in column)) return 'string';
  const types = new Set<string>();
  for (let code = 0; code < textCount(column.texts) && types.size <= 1; code++) {
    const value: unknown = JSON.parse(textAt(column.texts, code));
    if (!Array.isArray(value)) return 'string';
    for (const item of value) types.add(Math.abs(item) > Number.MAX_SAFE_INTEGER ? 'inexact' : typeof item);
  }
  const [type = 'string'] = types;
  const lists: Record<string, string> = { string: 'liststring', number: 'listdouble', boolean: 'listboolean' };
  return (types.size <= 1 && lists[type]) || 'string';
}

function nodeElement(graph: Graph, columns: GexfColumns, node: number): string {
  const [x, y] = [coordinateText(graph, 2 * node), coordinateText(graph, 2 * node + 1)];
  const position = x && y ? `<viz:position x="${x}" y="${y}" z="0"/>` : '';
  const viz = colourElement(graph.nodeColours, node) + position + sizeElement('size', graph.nodeSizes, node);
  return element('node', ` id="${nodeId(graph, node)}"`, columns, node, viz);
}

function edgeElement(graph: Graph, columns: GexfColumns, edge: number): string {
  // NetworkX refuses an undirected edge in a directed graph, and takes a mutual one as an edge each way.
  const undirected = columns.version === '1.2' ? ' type="mutual"' : ' type="undirected"';
  const type = graph.directed && !isDirected(graph, edge) ? undirected : '';
  const viz = colourElement(graph.edgeColours, edge) + sizeElement('thickness', graph.edgeSizes, edge);
  return element('edge', edgeEnds(graph, edge) + type, columns, edge, viz);
}

function element(
  name: string,
  identity: string,
  { inline, declared, lifetimes, version }: GexfColumns,
  row: number,
  viz: string,
): string {
  let tag = name + identity;
  for (const attribute of inline) tag += tagAttribute(attribute.name, attribute, row);
  tag += lifetimes.inTag(row);
  let values = '';
  for (const { id, type, attribute } of declared) {
    const value = attribute.at(row);
    if (value === undefined) continue;
    // Java, Python and JavaScript all read "Infinity", where XML Schema has INF.
    const text = type !== 'double' ? escapeXml(value) : version === '1.3' ? value.replace('Infinity', 'INF') : value;
    values += `<attvalue for="${id}" value="${text}"/>`;
  }
  const content = (values && `<attvalues>${values}</attvalues>`) + lifetimes.inElement(row) + viz;
  return content === '' ? `<${tag}/>\n` : `<${tag}>${content}</${name}>\n`;
}

function colourElement(colours: Colours | undefined, row: number): string {
  const colour = colours?.[row];
  if (!colour) return '';
  const alpha = opacityOf(colour) < 1 ? ` a="${opacityText(colour)}"` : '';
  return `<viz:color r="${colour & 0xff}" g="${(colour >>> 8) & 0xff}" b="${(colour >>> 16) & 0xff}"${alpha}/>`;
}

function sizeElement(name: string, sizes: Float32Array | undefined, row: number): string {
  return sizes && Number.isFinite(sizes[row]) ? `<viz:${name} value="${float32Text(sizes[row])}"/>` : '';
}
