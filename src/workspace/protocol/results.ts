import type { AnalysisResults } from './calls/analyses';
import type { DataResults } from './calls/data';
import type { DiagnosticResults } from './calls/diagnostics';
import type { ExportResults } from './calls/exports';
import type { FileResults } from './calls/files';
import type { LayerResults } from './calls/layers';
import type { MisleadingResults } from './calls/misleading';
import type { NodeResults } from './calls/nodes';
import type { CallName, Input } from './inputs';

/** What each call gives, where it gives anything. Typed arrays arrive as typed arrays. */
type CallResults = AnalysisResults &
  DataResults &
  DiagnosticResults &
  ExportResults &
  FileResults &
  LayerResults &
  MisleadingResults &
  NodeResults;

export type Result<Name extends CallName> = Name extends keyof CallResults ? CallResults[Name] : void;

export type Calls = {
  [Name in CallName]: (...input: Input<Name> extends undefined ? [] : [Input<Name>]) => Promise<Result<Name>>;
};
