import { expect, test } from 'vitest';
import { commandFolder } from '../support/command';
import { jitteredLattice } from '../support/drawings';

const { json, run, write } = commandFolder();

test('a square with both diagonals scores as worked out on paper', () => {
  write('square.csv', 'source,target\na,b\nb,c\nc,d\nd,a\na,c\nb,d\n');
  write('corners.csv', 'id,x,y\nc,1,1\na,0,0\nd,0,1\nb,1,0\n');
  const paper = {
    stress: expect.closeTo(1 - (4 + 2 * Math.SQRT2) ** 2 / 48, 9),
    np1: 1,
    np2: 1,
    crosslessness: expect.closeTo(1 - Math.sqrt(1 / 3), 9),
    minAngle: expect.closeTo(0.375, 9),
    estimated: [],
    standardErrors: {},
  };
  const expected = { ...paper, adjusted: { ...paper, np1: null, np2: null } };
  expect(json('metrics square.csv --positions corners.csv')).toEqual(expected);
  expect(json('metrics square.csv corners.csv')).toEqual(expected);
  expect(run('metrics square.csv corners.csv')).toMatch(/^Minimum angle \(MA\) +0\.3750 +exact +higher is better$/m);
});

test('people are shown no score that isolated nodes flatter, and scripts still get the paper’s', () => {
  write('bent.csv', 'source,target\na,b\nb,c\n');
  write('five.csv', 'id,x,y\na,0,0\nb,1,0\nc,1,1\nd,5,5\ne,7,7\n');
  const bent = 1 - (2 + Math.SQRT1_2) ** 2 / (3 * 2.5);
  expect(json('metrics bent.csv five.csv')).toMatchObject({
    stress: expect.closeTo(0.3 * bent, 9),
    crosslessness: 1,
    adjusted: { stress: expect.closeTo(bent, 9), crosslessness: null },
  });
  const plain = run('metrics bent.csv five.csv');
  expect(plain).toMatch(/^Stress +0\.0229 +exact/m);
  expect(plain).toMatch(/^Crosslessness \(CL\) +not defined +no component has two edges/m);
});

test('estimates are marked, and --exact leaves none', () => {
  const { topology, positions } = jitteredLattice(72, 2);
  write('edges.txt', Array.from(topology.sources, (source, edge) => `${source} ${topology.targets[edge]}\n`).join(''));
  const lines = Array.from({ length: topology.nodeCount }, (_, node) => [
    node,
    ...positions.subarray(2 * node, 2 * node + 2),
  ]);
  write('places.csv', ['id,x,y', ...lines].join('\n'));
  const rough = json('metrics edges.txt --positions places.csv');
  const exact = json('metrics edges.txt --positions places.csv --exact');
  expect(rough.estimated).toContain('stress');
  expect(exact.estimated).toEqual([]);
  expect(Math.abs(rough.stress - exact.stress)).toBeLessThan(4 * rough.standardErrors.stress);
});
