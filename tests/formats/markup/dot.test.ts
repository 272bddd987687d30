import { expect, test } from 'vitest';
import { dot } from '../../../src/formats/dot/format';
import { readText } from './read-text';

const endsOf = async (text) => (await readText(dot, text)).edges.map((edge) => edge.$ends);

test.each([
  ['digraph{a->b->c;a->b}', ['a -> b', 'b -> c', 'a -> b']],
  ['graph{{a b}--subgraph s{c;d}}', ['a -- c', 'a -- d', 'b -- c', 'b -- d']],
  ['digraph{subgraph s{a{b}} c->subgraph s{}}', ['c -> a', 'c -> b']],
  ['digraph{a->{b->c}}', ['b -> c', 'a -> b', 'a -> c']],
  ['digraph{a,b->c:port:ne}', ['a -> c', 'b -> c']],
  ['STRICT Graph "g"{a--b;b--a;a--a}', ['a -- b', 'a -- a']],
  ['strict digraph{a->b;b->a;a->b}', ['a -> b', 'b -> a']],
  ['graph{1--2--.5-- -3}', ['1 -- 2', '2 -- .5', '.5 -- -3']],
  [
    '/* { */ // x\n# y\ngraph{rankdir=LR "a" + "b"--"c\\\nd"--"\\"node\\""--é}',
    ['ab -- cd', 'cd -- "node"', '"node" -- é'],
  ],
])('%s has the edges that Graphviz gives it', async (text, ends) => expect(await endsOf(text)).toEqual(ends));

test('defaults hold for what is made after them, inside their subgraph', async () => {
  const { nodes, edges } = await readText(
    dot,
    `digraph { a; node [k=1]; edge [weight=2]
      subgraph cluster_x { node [k=2]; edge [weight=1e-3]; a -> b; subgraph cluster_y { c } c } b -> d }`,
  );
  expect(nodes).toEqual([
    { $id: 'a', cluster: 'cluster_x' },
    { $id: 'b', k: 2, cluster: 'cluster_x' },
    { $id: 'c', k: 2, cluster: 'cluster_y' },
    { $id: 'd', k: 1 },
  ]);
  expect(edges.map((edge) => edge.weight)).toEqual([0.001, 2]);
});

test.each([
  [String.raw`label="\N: one\ntwo\l"`, 'a: one\ntwo'],
  ['label=<<table><tr><td>x &amp; y</td><td><b>z</b></td></tr></table>>', 'x & y z'],
  [String.raw`label="<f0> left|{<f1> a\|b|}" shape=record`, 'left | a|b'],
  ['label="a<b|c>"', 'a<b|c>'],
])('%s is the words that are drawn', async (setting, label) => {
  expect((await readText(dot, `graph { a [${setting}] }`)).nodes[0].label).toBe(label);
});

test.each([
  ['fillcolor="#11223380" color=red', '#11223380'],
  ['color=red fillcolor=green', '#00ff00ff'],
  ['color="0.5 1.0 1.0"', '#00ffffff'],
  ['color="blue;0.3:red"', '#0000ffff'],
  ['color=gray40', '#666666ff'],
  ['color=red3', '#cd0000ff'],
])('%s is the colour %s', async (setting, colour) => {
  expect((await readText(dot, `graph { a [${setting}] }`)).nodes[0].$colour).toBe(colour);
});

test("a layout's positions and sizes are kept, and its splines are not", async () => {
  const { nodes, edges } = await readText(dot, 'graph{a[pos="27,90!",width=0.5] a--a[pos="e,1,2 3,4",penwidth=2]}');
  expect(nodes).toEqual([{ $id: 'a', $at: [27, 90], width: 0.5, $size: 18 }]);
  expect(edges).toEqual([{ $ends: 'a -- a', penwidth: 2, $size: 2 }]);
});

test.each([
  ['graph {\na -> b }', 'line 2: the edges of a graph are written --.'],
  ['digraph {\na -> b\n', 'the file ends early: a { is not closed.'],
  ['digraph {\na [label="x] }', 'line 2: the file ends early, inside a string.'],
  ['digraph {\n\na-b -> c }', 'line 3: "-" is not allowed here.'],
  ['digraph { a -> ; }', 'expected a node or a subgraph, but found ";".'],
  ['digraph { a } }', 'expected the end of the file'],
  [`graph ${'{'.repeat(300)}`, 'levels of nesting'],
])('broken DOT %# is refused', async (text, message) => expect((await readText(dot, text)).refusal).toMatch(message));
