import { expect, test } from 'vitest';
import { NodeMotion } from '../../../src/renderer/canvas/node-motion';
import { plainGraph, sceneOf } from '../../support/scenes';

test('placed nodes stay until new positions come, and go back only if none have', () => {
  const scene = sceneOf(plainGraph(2, [[0, 1]]));
  const given = Float32Array.of(0, 0, 1, 1);
  const motion = new NodeMotion();
  const shown = () => [...motion.drawing.positions];
  motion.show(scene, given, false);
  motion.place([{ node: 1, x: 5, y: 6 }]);
  motion.show(scene, given, false);
  expect(shown()).toEqual([0, 0, 5, 6]);
  motion.putBack();
  expect(shown()).toEqual([0, 0, 1, 1]);

  motion.place([{ node: 1, x: 5, y: 6 }]);
  motion.show(scene, Float32Array.of(0, 0, 2, 3), false);
  motion.putBack();
  expect(shown()).toEqual([0, 0, 2, 3]);
});
