import { layerOf } from '../../../engine/edits';
import type { MISLEADING_INPUTS } from '../../protocol/calls/misleading';
import type { Handlers } from './handler';

export const MISLEADING_HANDLERS: Handlers<keyof typeof MISLEADING_INPUTS> = {
  misleading: ({ session, jobs }, { layerId }) =>
    jobs.track('analysis', 'Where the picture misleads', async (job) => {
      const shown = await session.filtering.settled();
      const layer = session.passes.present(layerOf(session.document, layerId));
      return jobs.alone('misleading', { shown, layer }, job);
    }),
};
