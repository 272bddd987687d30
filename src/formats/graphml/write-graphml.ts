import { isDirected } from '../../core/graph/graph';
import type { Monitor } from '../../core/monitor';
import { attributeOf, uniqueEdgeIds, type OutputAttribute } from '../output/attributes';
import { edgeAttributes, nodeAttributes } from '../output/look-attributes';
import { withSizesInPositionUnit } from '../output/size-unit';
import { reportRow, type WriterInput } from '../output/writer';
import { escapeXml } from '../xml/references';
import { edgeEnds, nodeId, tagAttribute, XML_DECLARATION } from '../xml/write-xml';

const ROOT =
  '<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" ' +
  'xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns http://graphml.graphdrawing.org/xmlns/1.0/graphml.xsd">\n';
/** Gephi knows these by the id of their key, not by its name. */
const KNOWN_BY_ID = { node: /^(label|x|y|size|r|g|b)$/, edge: /^weight$/ };

type KeyDomain = keyof typeof KNOWN_BY_ID;
type Key = OutputAttribute & { id: string };

export function* writeGraphml(input: WriterInput, monitor: Monitor): Generator<string> {
  const graph = withSizesInPositionUnit(input);
  const idColumn = uniqueEdgeIds(graph);
  const edgeIds = idColumn && attributeOf(idColumn);
  const nodeKeys = keysFor('node', nodeAttributes(graph, 'channels'));
  const edgeKeys = keysFor('edge', edgeAttributes(graph, 'channels', idColumn));
  const rows = graph.nodeCount + graph.edgeCount;
  yield XML_DECLARATION + ROOT + declarations('node', nodeKeys) + declarations('edge', edgeKeys);
  yield `<graph edgedefault="${graph.directed ? 'directed' : 'undirected'}">\n`;
  for (let node = 0; node < graph.nodeCount; node++) {
    reportRow(monitor, node, rows);
    yield element('node', ` id="${nodeId(graph, node)}"`, nodeKeys, node);
  }
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    reportRow(monitor, graph.nodeCount + edge, rows);
    const direction = graph.directed && !isDirected(graph, edge) ? ' directed="false"' : '';
    yield element('edge', tagAttribute('id', edgeIds, edge) + edgeEnds(graph, edge) + direction, edgeKeys, edge);
  }
  yield '</graph>\n</graphml>\n';
}

function keysFor(subject: KeyDomain, attributes: OutputAttribute[]): Key[] {
  return attributes.map((attribute, index) => ({
    ...attribute,
    id: KNOWN_BY_ID[subject].test(attribute.name) ? attribute.name : `${subject[0]}${index}`,
  }));
}

function declarations(subject: KeyDomain, keys: Key[]): string {
  const declaration = ({ id, name, type }: Key): string =>
    `<key id="${id}" for="${subject}" attr.name="${escapeXml(name)}" attr.type="${type === 'json' ? 'string' : type}"/>\n`;
  return keys.map(declaration).join('');
}

function element(subject: KeyDomain, identity: string, keys: Key[], row: number): string {
  let data = '';
  for (const key of keys) {
    const value = key.at(row);
    if (value !== undefined) data += `<data key="${key.id}">${escapeXml(value)}</data>`;
  }
  return data === '' ? `<${subject}${identity}/>\n` : `<${subject}${identity}>${data}</${subject}>\n`;
}
