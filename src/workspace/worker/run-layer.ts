import { modelNotice } from '../../core/layout/options';
import { layerOf } from '../../engine/edits';
import { runLayer, type LayerRequest, type LayerRun } from '../../engine/run-layer';
import type { JobMonitor } from './job-monitor';

/** The engine's run of a layer, watched from the main thread. */
export function runWatchedLayer(request: LayerRequest & { charted: boolean }, monitor: JobMonitor): Promise<LayerRun> {
  const { origin } = layerOf(request.document, request.layerId);
  if (request.charted) monitor.markMilestones();
  // The sliders show this warning themselves, and would raise it again at every move.
  const known = origin.kind === 'custom' && modelNotice(origin);
  const { progress, wantsFrame, frame, poll, show, now, begin } = monitor;
  const notice = (text: string): void => (text === known ? undefined : monitor.notice(text));
  return runLayer(request, { progress, notice, wantsFrame, frame, poll, show, now, begin });
}
