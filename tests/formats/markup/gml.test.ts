import { expect, test } from 'vitest';
import { gml } from '../../../src/formats/gml/format';
import { readText } from './read-text';

test("NetworkX's entities, lists, nested values and infinities are read", async () => {
  const { nodes, edges } = await readText(
    gml,
    `# a comment [
    graph [ multigraph 1
      node [ id 0 label "caf&#233; &quot;A&quot; &eacute; R&D # no comment" zip "00501" tags "a" tags "b" big 9007199254740993 ]
      node [ id 007 label 5 tags "_networkx_list_start" tags "c" meta [ a 1 b [ c 2.5 ] ] ]
      edge [ source 0 target 007 cost +INF gap NAN ] directed 1 ]`,
  );
  expect(nodes).toEqual([
    { $id: '0', label: 'café "A" é R&D # no comment', zip: '00501', tags: '["a","b"]', big: '9007199254740993' },
    { $id: '007', label: '5', tags: '["c"]', meta: '{"a":1,"b":{"c":2.5}}' },
  ]);
  expect(edges).toEqual([{ $ends: '0 -> 007', cost: Infinity }]);
});

test.each([
  ['yFiles', -20],
  ['Cytoscape', -20],
  ['Gephi', 20],
])('graphics by %s are the right way up', async (creator, y) => {
  const { nodes, edges } = await readText(
    gml,
    `Creator "${creator}" Version 2.2 graph[node[id 1 graphics[x 10 y 20 w 8 h 8 fill "#FF0000"]LabelGraphics[text "Oak"]]
     edge[source 1 target 1 directed 1 graphics[width 2 fill "#00FF00" Line[point[x 1 y 1]point[x 2 y 2]]]]]`,
  );
  expect(nodes).toEqual([{ $id: '1', label: 'Oak', $at: [10, y], $size: 4, $colour: '#ff0000ff' }]);
  expect(edges).toEqual([{ $ends: '1 -> 1', $size: 2, $colour: '#00ff00ff' }]);
});

test("an edge's value is its weight where it has none, and the user is told", async () => {
  const { edges, notices } = await readText(gml, 'GRAPH [ NODE [ ID 1 ] EDGE [ SOURCE 1 TARGET 1 value 4 ] ]');
  expect(edges).toEqual([{ $ends: '1 -- 1', value: 4, weight: 4 }]);
  expect(notices).toEqual([expect.stringMatching('"value" is used')]);
});

test.each([
  ['graph [\nnode [ id 1 ]', 'line 2: the file ends early: "graph" is not closed.'],
  ['graph [\nnode [ label "x ] ]', 'line 2: the file ends early, inside a string.'],
  ['graph [\n\nedge [ source 1 ] ]', 'line 3: edge number 1 has no target.'],
  ['graph [ node [ id ] ]', '"id" has no value.'],
  ['graph [ node [ id 1 2 ] ]', 'expected a key, but found "2".'],
  ['graph [ ] ]', 'closes nothing'],
  ['graph [ a [ '.repeat(200), 'levels of nesting'],
])('broken GML %# is refused', async (text, message) => expect((await readText(gml, text)).refusal).toMatch(message));
