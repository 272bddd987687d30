import { expect, test } from 'vitest';
import { matches } from '../../../src/renderer/commands/keys';

const none = { code: '', ctrlKey: false, metaKey: false, shiftKey: false, altKey: false };

test.each([
  ['CmdOrCtrl+Z', { key: 'z', ctrlKey: true }, true],
  ['CmdOrCtrl+Z', { key: 'z', metaKey: true }, true],
  ['CmdOrCtrl+Z', { key: 'Z', ctrlKey: true, shiftKey: true }, false],
  ['CmdOrCtrl+Z', { key: 'я', code: 'KeyZ', ctrlKey: true }, true],
  ['CmdOrCtrl+Z', { key: 'y', code: 'KeyZ', ctrlKey: true }, false],
  ['F', { key: 'f', ctrlKey: true }, false],
  ['F', { key: 'f', altKey: true }, false],
  ['/', { key: '/', shiftKey: true }, true],
  ['Plus', { key: '+', shiftKey: true }, true],
  ['Esc', { key: 'Escape' }, true],
])('%s against %o is %s', (accelerator, press, expected) => {
  expect(matches(accelerator, { ...none, ...press })).toBe(expected);
});
