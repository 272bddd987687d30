import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { launchFrom } from '../../src/main/arguments';

test.each([
  [['heavytail', '--no-sandbox', 'a.csv', 'b.csv'], false],
  [['electron', '.', 'a.csv', '--no-sandbox', 'b.csv'], true],
  [['electron', '--inspect=0', '-r', 'loader.js', '/app', 'a.csv', 'b.csv'], true],
])('the files among %j are found', (argv, fromSource) => {
  expect(launchFrom(argv, fromSource)).toEqual({ paths: [resolve('a.csv'), resolve('b.csv')], sample: false });
});
