import * as v from 'valibot';
import type { Misleading } from '../../../engine/misleading';
import { count } from '../schemas';

export const MISLEADING_INPUTS = {
  /** Where a layer draws what the filters leave beside other nodes than their neighbours. It changes nothing. */
  misleading: v.object({ layerId: count }),
};

export interface MisleadingResults {
  misleading: Misleading;
}
