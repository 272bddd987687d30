import { expect, it } from 'vitest';
import { Cancelled } from '../../src/core/errors';
import { Control } from '../../src/workspace/threads/control';
import { JobMonitor } from '../../src/workspace/worker/job-monitor';

it('wants a frame only for the page, the chart or a stop', () => {
  const [control, frames] = [new Control(), []];
  const monitor = new JobMonitor(control, ({ kind }) => kind === 'frame' && frames.push(kind));
  const read = () => new Float32Array(2);
  expect(monitor.wantsFrame()).toBe(false);

  control.wantFrame();
  expect(monitor.wantsFrame()).toBe(true);
  monitor.frame(read);
  expect([frames.length, monitor.wantsFrame()]).toEqual([1, false]);

  monitor.markMilestones();
  expect([monitor.wantsFrame(true), monitor.wantsFrame()]).toEqual([false, true]);
  monitor.frame(read);
  expect([frames.length, monitor.wantsFrame()]).toEqual([2, false]);

  control.give('stop');
  expect(monitor.wantsFrame()).toBe(true);
  expect(() => monitor.frame(read)).toThrow(Cancelled);
  expect(frames).toHaveLength(3);
});
