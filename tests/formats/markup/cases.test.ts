import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readGraph } from '../../../src/formats/read-graph';
import { described } from '../../support/described-graph';

const read = (name) => readGraph([fileURLToPath(new URL(`../../fixtures/cases/${name}`, import.meta.url))]);
const bare = (...ids) => ids.map(($id) => ({ $id }));
const leaf = { $colour: '#22aa55ff', $size: 10 };

const CASES = {
  'gexf-13-namespace.gexf': {
    nodes: [
      { $id: 'oak', label: 'Oak', tags: '["tall","old (very)"]', $at: [-10, 40], $colour: '#336699ff', $size: 12 },
      { $id: 'elm', label: 'Elm', $at: [10, 0] },
      { $id: 'ash', label: 'Ash', $at: [0, -40] },
    ],
    edges: [
      { $ends: 'oak -> elm', weight: 2.5 },
      { $ends: 'elm -> ash', weight: 1 },
    ],
  },
  'gexf-all-at-origin.gexf': {
    nodes: ['oak', 'elm', 'ash', 'fir', 'yew'].map(($id) => ({ $id, $at: [0, 0] })),
    edges: [
      { $ends: 'oak -- elm', id: 'a' },
      { $ends: 'elm -- ash', id: 'b' },
    ],
  },
  'gexf-latin1.gexf': {
    nodes: [{ $id: 'oak' }, { $id: 'érable', label: 'Érable' }],
    edges: [{ $ends: 'oak -> érable', id: 'a' }],
  },
  'gexf-surrogate-references.gexf': {
    nodes: [{ $id: 'oak', label: 'Oak 🌳' }, { $id: 'elm' }],
    edges: [{ $ends: 'oak -> elm', id: 'a' }],
  },
  'gexf-undeclared-attribute.gexf': {
    nodes: [{ $id: 'oak', grove: 'north' }, { $id: 'elm' }],
    edges: [{ $ends: 'oak -> elm', id: 'a', weight: 3.5 }],
    notice: /"grove" is not declared/,
  },
  'gexf-undeclared-node.gexf': {
    nodes: bare('oak', 'elm', 'ash'),
    edges: [
      { $ends: 'oak -> elm', id: 'a' },
      { $ends: 'elm -> ash', id: 'b' },
    ],
    notice: /"ash" is named by an edge but not declared/,
  },
  'graphml-named-gml.gml': {
    nodes: bare('oak', 'elm', 'ash'),
    edges: [{ $ends: 'oak -> elm' }, { $ends: 'elm -> ash' }],
  },
  'graphml-undeclared-keys.graphml': {
    nodes: [
      { $id: 'oak', kind: 'tree' },
      { $id: 'ivy', kind: 'vine' },
    ],
    edges: [{ $ends: 'ivy -> oak', label: 'climbs' }],
    notice: /"kind" is not declared/,
  },
  'graphml-yed-group.graphml': {
    nodes: [
      { $id: 'n0', label: 'Gate', $at: [10, -10], ...leaf },
      { $id: 'n1' },
      { $id: 'n1::n0', label: 'Oak', parent: 'n1', $at: [110, -10], ...leaf },
      { $id: 'n1::n1', label: 'Elm', parent: 'n1', $at: [110, -70], ...leaf },
      { $id: 'n1::n2', label: 'Lone ash', parent: 'n1', $at: [170, -70], ...leaf },
    ],
    edges: [
      { $ends: 'n1::n0 -> n1::n1', id: 'n1::e0' },
      { $ends: 'n0 -> n1::n0', id: 'e0' },
      { $ends: 'n0 -> n1', id: 'e1' },
    ],
    notice: /group/,
  },
  'gml-exponent-bare-word.gml': {
    nodes: [
      { $id: '1', $at: [-150, 20] },
      { $id: '2', $at: [3, 4] },
    ],
    edges: [{ $ends: '1 -- 2', weight: 0.0025 }],
  },
  'gml-parallel-same-label.gml': {
    nodes: [
      { $id: '1', label: 'Oak' },
      { $id: '2', label: 'Oak' },
      { $id: '3', label: 'Ash [young]' },
    ],
    edges: [{ $ends: '1 -> 2' }, { $ends: '1 -> 2' }, { $ends: '2 -> 3' }],
  },
  'dot-defaults-and-spacing.gv': {
    nodes: [
      { $id: 'oak', shape: 'oval' },
      { $id: 'elm', shape: 'oval', label: 'Tall elm', color: 'blue', $colour: '#0000ffff' },
      { $id: 'ash', shape: 'oval' },
      { $id: 'lone fir', shape: 'oval' },
    ],
    edges: [
      { $ends: 'oak -> elm', color: 'gray', $colour: '#c0c0c0ff' },
      { $ends: 'elm -> ash', color: 'gray', $colour: '#c0c0c0ff', weight: 3 },
    ],
    notice: /Attributes of the graph/,
  },
  'json-labels-to-export.json': {
    nodes: [
      { $id: 'oak', label: 'Oak & <Elm> "two"' },
      { $id: 'elm', label: 'bell\u0007here' },
      { $id: 'ash', label: '森 🌳' },
    ],
    edges: [{ $ends: 'oak -> elm' }, { $ends: 'elm -> ash' }],
  },
  'json-links-by-position.json': {
    nodes: bare('oak', 'elm', 'ash'),
    edges: [{ $ends: 'oak -- ash' }, { $ends: 'ash -- elm' }],
    notice: /places in the node list/,
  },
  'json-links-key.json': {
    nodes: bare('oak', 'elm', 'ash'),
    edges: [
      { $ends: 'oak -- elm', weight: 2 },
      { $ends: 'elm -- ash', weight: 1 },
    ],
  },
};

test.each(Object.entries(CASES))('%s has its values', async (name, { nodes, edges, notice = /^$/ }) => {
  const { graph, notices } = await read(name);
  expect(described(graph)).toEqual({ nodes, edges });
  expect(notices.join('\n')).toMatch(notice);
});

test.each([
  ['refuse-bare-ampersand.gexf', 'line 5: "Oak & Elm" has an unescaped &'],
  ['refuse-empty-target.graphml', 'line 7: edge "loose" has an empty target.'],
  ['refuse-truncated.gexf', 'line 11: the file ends early'],
  ['refuse-empty.graphml', 'is empty'],
])('%s is refused with its line and reason', (name, message) => expect(read(name)).rejects.toThrow(message));
