import type { CallName } from '../protocol';
import type { Handlers } from './handlers/handler';
import { ANALYSIS_HANDLERS } from './handlers/analyses';
import { DATA_HANDLERS } from './handlers/data';
import { DIAGNOSTIC_HANDLERS } from './handlers/diagnostics';
import { EXPORT_HANDLERS } from './handlers/exports';
import { FILE_HANDLERS } from './handlers/files';
import { LAYER_HANDLERS } from './handlers/layers';
import { MISLEADING_HANDLERS } from './handlers/misleading';
import { NODE_HANDLERS } from './handlers/nodes';

/** What each call of the protocol does. Its input has been validated. */
export const HANDLERS: Handlers<CallName> = {
  ...ANALYSIS_HANDLERS,
  ...DATA_HANDLERS,
  ...DIAGNOSTIC_HANDLERS,
  ...EXPORT_HANDLERS,
  ...FILE_HANDLERS,
  ...LAYER_HANDLERS,
  ...MISLEADING_HANDLERS,
  ...NODE_HANDLERS,
};
