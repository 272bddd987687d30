import { beforeAll, expect, test } from 'vitest';
import { commandFolder } from '../support/command';
import { social } from '../support/layouts';
import { edgesOf } from '../support/networks';

const { attempt, json, read, run, write } = commandFolder();
const PAPER = { alpha: 0.1, beta: 8, gamma: 2, locality: 0 };

beforeAll(() =>
  write(
    'friends.txt',
    edgesOf(social(4000))
      .map((edge) => edge.join(' '))
      .join('\n'),
  ),
);

test("a network's forces follow the graph, unless an emphasis or a force is named", () => {
  expect(json('layout friends.txt -o auto.csv').forces.locality).toBeGreaterThan(0.3);
  expect(json('layout friends.txt -o near.csv --emphasis neighbourhoods --gamma 3').forces).toMatchObject({
    locality: 1,
    gamma: 3,
  });
  expect(json('layout friends.txt -o far.csv --emphasis distances').forces).toEqual(PAPER);
  run('layout friends.txt -o named.csv --alpha 0.1');
  expect(read('named.csv')).toBe(read('far.csv'));
});

test("a project is refined with its layer's forces", () => {
  run('layout friends.txt -o at-once.csv --emphasis distances --refine even');
  run('layout friends.txt -o far.heavytail --emphasis distances');
  run('layout far.heavytail -o later.csv --start file --iterations 0 --refine even');
  const placesIn = (name) =>
    read(name)
      .split('\n')
      .map((row) => row.trim().split(',').slice(0, 3).join());
  expect(placesIn('later.csv')).toEqual(placesIn('at-once.csv'));
});

test("the paper's methods refuse to favour neighbourhoods", () => {
  const { status, stderr } = attempt('layout friends.txt -o no.csv --method ibfft --emphasis neighbourhoods');
  expect([status, stderr]).toEqual([1, expect.stringContaining('must be auto to favour neighbourhoods')]);
});
