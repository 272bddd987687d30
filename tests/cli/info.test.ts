import { expect, test } from 'vitest';
import { commandFolder } from '../support/command';

const { attempt, json, run, write } = commandFolder();

test('edges count as written, with repeats and loops', () => {
  write('edges.csv', 'source,target,weight\na,b,1.5\na,b,2\nb,b,1\nb,c,1\nd,e,1\n');
  expect(json('info edges.csv --directed')).toMatchObject({
    format: 'CSV',
    nodes: 5,
    edges: 5,
    direction: 'directed',
    components: 2,
    largestComponent: 3,
    edgeAttributes: [{ name: 'weight', type: 'number' }],
    hasPositions: false,
  });
  expect(run('info edges.csv')).toMatch(/^Components +2, the largest with 3 nodes$/m);
});

test('a node table and an edge table join', () => {
  write('places.csv', 'id,height\na,1\nb,2\nalone,3\n');
  write('links.csv', 'source,target\na,b\n');
  expect(json('info links.csv places.csv')).toMatchObject({ nodes: 3, edges: 1, nodeAttributes: [{ name: 'height' }] });
});

test('notices go to standard error and into the JSON', () => {
  write(
    'loose.gexf',
    '<gexf><graph><nodes><node id="a"/></nodes><edges><edge source="a" target="b"/></edges></graph></gexf>',
  );
  const { stdout, stderr } = attempt('info loose.gexf --json');
  const { notices } = JSON.parse(stdout);
  expect(notices).toHaveLength(1);
  expect(stderr).toBe(`Note: ${notices[0]}\n`);
});

test("a file's text cannot control the terminal", () => {
  write('escape.json', JSON.stringify({ nodes: [{ id: 'a', 'red\u001b[31m': 1 }], links: [] }));
  expect(run('info escape.json')).toContain('red\uFFFD[31m');
});
