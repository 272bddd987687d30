import { expect, test } from 'vitest';
import { gapAfter } from '../../../src/renderer/stage/frame-pacing';

test('frames that cost nothing are not held back, however long their round trip', () => {
  expect(gapAfter({ bytes: 20_000, fetchMs: 80, drawMs: 12 })).toBe(0);
});

test.each([
  { bytes: 8e6, fetchMs: 150, drawMs: 10 },
  { bytes: 8e5, fetchMs: 0, drawMs: 150 },
  { bytes: 8e6, fetchMs: 120, drawMs: 180 },
])('costly frames take under a tenth of the time, but not far under: %o', (cost) => {
  const work = cost.fetchMs + cost.drawMs;
  expect(work / (work + gapAfter(cost))).toBeLessThan(0.1);
  expect(work / (work + gapAfter(cost))).toBeGreaterThan(0.05);
});

test('the picture moves every few seconds, whatever a frame costs', () => {
  expect(gapAfter({ bytes: 8e7, fetchMs: 3000, drawMs: 2000 })).toBeLessThanOrEqual(5000);
});
