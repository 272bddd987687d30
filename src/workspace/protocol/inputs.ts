import type * as v from 'valibot';
import { ANALYSIS_INPUTS } from './calls/analyses';
import { DATA_INPUTS } from './calls/data';
import { DIAGNOSTIC_INPUTS } from './calls/diagnostics';
import { EXPORT_INPUTS } from './calls/exports';
import { FILE_INPUTS } from './calls/files';
import { LAYER_INPUTS } from './calls/layers';
import { MISLEADING_INPUTS } from './calls/misleading';
import { NODE_INPUTS } from './calls/nodes';

/** What each call takes. Nodes and edges are indices into the whole graph, whatever the filters leave. */
export const INPUTS = {
  ...ANALYSIS_INPUTS,
  ...DATA_INPUTS,
  ...DIAGNOSTIC_INPUTS,
  ...EXPORT_INPUTS,
  ...FILE_INPUTS,
  ...LAYER_INPUTS,
  ...MISLEADING_INPUTS,
  ...NODE_INPUTS,
};

export type CallName = keyof typeof INPUTS;
export type Input<Name extends CallName> = v.InferOutput<(typeof INPUTS)[Name]>;
