import { OPENABLE_ENDINGS as GRAPH_ENDINGS } from '../../formats/readers';

/** For the system's file dialog. Formats themselves are told by content. */
export const OPENABLE_ENDINGS = ['heavytail', ...GRAPH_ENDINGS];
