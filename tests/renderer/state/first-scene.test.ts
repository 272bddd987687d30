import { expect, test } from 'vitest';
import { isWorking } from '../../../src/renderer/state/first-scene';

test.each([
  ['waits for a layout that has yet to start', true, [], true],
  ['waits for the communities', false, [{ kind: 'analysis' }], true],
  ['does not wait for a paused layout', true, [{ kind: 'layout', paused: true }], false],
  ['does not wait for the scores', false, [{ kind: 'scores' }], false],
])('the whole scene %s', (_, running, jobs, expected) => {
  expect(isWorking({ layers: [{ running }], jobs })).toBe(expected);
});
