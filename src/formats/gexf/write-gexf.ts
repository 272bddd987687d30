import { findColumn, isNumeric, type Column } from '../../core/graph/columns';
import { isDirected, LABEL, WEIGHT, type Colours, type Graph } from '../../core/graph/graph';
import { textAt, textCount } from '../../core/graph/text-list';
import { opacityOf } from '../../core/scene/colour/colour';
import type { Monitor } from '../../core/monitor';
import { attributeOf, uniqueEdgeIds, type OutputAttribute } from '../output/attributes';
import { float32Text } from '../output/float32-text';
import { opacityText } from '../output/look-attributes';
import { reportRow, type WriterInput } from '../output/writer';
import { escapeXml } from '../xml/references';
import { edgeEnds, nodeId, tagAttribute, XML_DECLARATION } from '../xml/write-xml';

const ROOT =
  '<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" ' +
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" ' +
  'xsi:schemaLocation="http://gexf.net/1.3 http://gexf.net/1.3/gexf.xsd" version="1.3">\n';

/** The columns of the nodes or of the edges: those that GEXF has a place for in the tag, and the rest. */
interface GexfColumns {
  inline: OutputAttribute[];
  declared: Column[];
  attributes: OutputAttribute[];
}

export function* writeGexf({ graph }: WriterInput, monitor: Monitor): Generator<string> {
  const nodes = modelOf(graph.nodeColumns, [findColumn(graph.nodeColumns, LABEL)]);
  const edges = modelOf(graph.edgeColumns, [
    uniqueEdgeIds(graph),
    findColumn(graph.edgeColumns, LABEL),
    weights(graph),
  ]);
  const rows = graph.nodeCount + graph.edgeCount;
  yield `${XML_DECLARATION}${ROOT}<meta><creator>Heavytail</creator></meta>\n`;
  yield `<graph mode="static" defaultedgetype="${graph.directed ? 'directed' : 'undirected'}">\n`;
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

function modelOf(columns: readonly Column[], inline: (Column | undefined)[]): GexfColumns {
  const declared = columns.filter((column) => !inline.includes(column));
  return {
    inline: inline.flatMap((column) => (column ? [attributeOf(column)] : [])),
    declared,
    attributes: declared.map(attributeOf),
  };
}

function declarations(subject: string, { declared, attributes }: GexfColumns): string {
  const lines = attributes.map(({ name, type }, id) => {
    const gexfType = type === 'json' ? listType(declared[id]) : type === 'int' ? 'integer' : type;
    return `<attribute id="${id}" title="${escapeXml(name)}" type="${gexfType}"/>\n`;
  });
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

function nodeElement(graph: Graph, model: GexfColumns, node: number): string {
  const [x, y] = [graph.positions?.[2 * node] ?? NaN, graph.positions?.[2 * node + 1] ?? NaN];
  const position = Number.isFinite(x + y) ? `<viz:position x="${float32Text(x)}" y="${float32Text(y)}" z="0"/>` : '';
  const viz = colourElement(graph.nodeColours, node) + position + sizeElement('size', graph.nodeSizes, node);
  return element('node', ` id="${nodeId(graph, node)}"`, model, node, viz);
}

function edgeElement(graph: Graph, model: GexfColumns, edge: number): string {
  const type = graph.directed && !isDirected(graph, edge) ? ' type="undirected"' : '';
  const viz = colourElement(graph.edgeColours, edge) + sizeElement('thickness', graph.edgeSizes, edge);
  return element('edge', edgeEnds(graph, edge) + type, model, edge, viz);
}

function element(
  name: string,
  identity: string,
  { inline, attributes }: GexfColumns,
  row: number,
  viz: string,
): string {
  let tag = name + identity;
  for (const attribute of inline) tag += tagAttribute(attribute.name, attribute, row);
  let values = '';
  for (let id = 0; id < attributes.length; id++) {
    const value = attributes[id].at(row);
    if (value === undefined) continue;
    const text = attributes[id].type === 'double' ? value.replace('Infinity', 'INF') : escapeXml(value);
    values += `<attvalue for="${id}" value="${text}"/>`;
  }
  const content = values === '' ? viz : `<attvalues>${values}</attvalues>${viz}`;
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
