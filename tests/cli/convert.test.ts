import Graphology from 'graphology';
import { beforeAll, expect, test } from 'vitest';
import { commandFolder } from '../support/command';

const { json, read, rows, run, write } = commandFolder();
const graphIn = (name) => Graphology.from(JSON.parse(read(name)));

beforeAll(() => write('path.csv', 'source,target\na,b\nb,c\n'));

test('a data file gets nothing that the input did not have', () => {
  run('convert path.csv -o path.json');
  expect(graphIn('path.json').mapNodes((node, attributes) => [node, attributes])).toEqual([
    ['a', {}],
    ['b', {}],
    ['c', {}],
  ]);
});

test('import flags overrule the guesses', () => {
  write('odd.txt', 'Bus|times|2020\n4,5|Quay|Mill\n2|Mill|Ford\n');
  const roles = '--column source=3 --column target=2 --column weight=1';
  run(
    `convert odd.txt -o odd.json --table-kind edges --separator | --skip-rows 1 --no-header --decimal , ${roles} --directed`,
  );
  const graph = graphIn('odd.json');
  expect(graph.type).toBe('directed');
  expect(graph.mapEdges((_, { weight }, source, target) => [source, target, weight])).toEqual([
    ['Mill', 'Quay', 4.5],
    ['Ford', 'Mill', 2],
  ]);
});

test('a .csv is the node table, unless the flag or the name says edges', () => {
  run('convert path.csv -o n.csv --add degree --add Component');
  run('convert path.csv -o e.csv --table edges');
  run('convert path.csv -o path.edges.csv');
  expect(rows('n.csv').map(({ id, degree, component }) => id + degree + component)).toEqual(['a11', 'b21', 'c11']);
  expect(rows('e.csv').map(({ source, target }) => source + target)).toEqual(['ab', 'bc']);
  expect(read('path.edges.csv')).toBe(read('e.csv'));
});

test('positions from a table pass through a project unchanged', () => {
  write('places.csv', 'id,x,y\nc,5,6\na,1,2.5\nb,-3,4\n');
  run('convert path.csv --positions places.csv -o path.heavytail');
  run('convert path.heavytail -o back.csv');
  expect(rows('back.csv').map(({ id, x, y }) => [id, +x, +y])).toEqual([
    ['a', 1, 2.5],
    ['b', -3, 4],
    ['c', 5, 6],
  ]);
});

test('a sample as a .csv is a graph that can be read back', () => {
  run('sample hanoi -o hanoi.csv');
  expect(json('info hanoi.csv')).toMatchObject({ nodes: 2187, edges: 3279, components: 1 });
});
