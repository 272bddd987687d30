import { idAt } from '../../core/graph/ids';
import type { Graph } from '../../core/graph/graph';
import type { OutputAttribute } from '../output/attributes';
import { escapeXml } from './references';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** ` name="value"`, or nothing where there is no value. */
export function tagAttribute(name: string, attribute: OutputAttribute | undefined, row: number): string {
  const value = attribute?.at(row);
  return value === undefined ? '' : ` ${name}="${escapeXml(value)}"`;
}

export function nodeId({ ids }: Graph, node: number): string {
  return escapeXml(idAt(ids, node));
}

export function edgeEnds(graph: Graph, edge: number): string {
  return ` source="${nodeId(graph, graph.sources[edge])}" target="${nodeId(graph, graph.targets[edge])}"`;
}
