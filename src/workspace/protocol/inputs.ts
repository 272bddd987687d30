import * as v from 'valibot';
import { ANALYSIS_NAMES } from '../../core/analysis/analysis-table';
import { SAMPLE_NAMES } from '../../core/samples/sample-table';
import { importOptions } from './import-schema';
import {
  appearance,
  backend,
  camera,
  count,
  filter,
  finite,
  nodes,
  parameters,
  pass,
  picture,
  subject,
  theme,
} from './schemas';

const LONGEST_PAGE = 1000;

const nothing = v.undefined();
const files = v.pipe(v.array(v.string()), v.minLength(1));
const layer = { layerId: count };
const job = { jobId: count };
const column = { subject, column: v.string() };

/** Changes in a row with the same `gesture`, such as one drag of a slider, are one step of undo. */
const gesture = v.optional(v.string());

const menuItem = v.object({
  id: v.string(),
  label: v.string(),
  /** The title of the menu, such as "File". Menus and items keep the order in which they first appear. */
  menu: v.string(),
  /** A line parts neighbours of different groups. */
  group: v.optional(v.string()),
  /** In Electron's notation. It is only shown: the page handles its own keys, as it must in a browser. */
  accelerator: v.optional(v.string()),
  enabled: v.boolean(),
  checked: v.optional(v.boolean()),
});

const table = {
  subject,
  sort: v.optional(v.union([v.object({ column: v.string() }), v.picklist(['id', 'source', 'target', 'index'])])),
  descending: v.optional(v.boolean()),
  /** Lists only these nodes, or the edges that touch them. */
  only: v.optional(nodes),
};

const exportRequest = v.object({
  /** An id from `exportFormats`. */
  format: v.string(),
  theme,
  picture: v.optional(picture),
  parameters,
});

/** What each call takes. Nodes and edges are indices into the whole graph, whatever the filters leave. */
export const INPUTS = {
  /** `files` are keys of chosen files. */
  previewTables: v.object({ files, options: v.optional(importOptions) }),
  /** Replaces the open graph without asking. Resolves at the first picture; the layout and the rest follow. */
  open: v.object({ files, options: v.optional(importOptions) }),
  openSample: v.object({ name: v.picklist(SAMPLE_NAMES) }),
  recover: nothing,
  discardRecovery: nothing,
  /**
   * Asks where to, if `as` is set or there is no project file yet. It fails as `ChangedElsewhere` rather than replace
   * what another program wrote, unless `overwrite` is set.
   */
  save: v.object({ as: v.optional(v.boolean()), overwrite: v.optional(v.boolean()) }),
  /** The page has all of a download that it fetched with `?confirm`. */
  confirmDownload: v.object({ url: v.string() }),
  exportFormats: nothing,
  /** Asks where to, then writes what the filters leave of the active layer. */
  exportFile: exportRequest,
  estimateExport: exportRequest,

  /** Runs a pass on a layer (by default the active one) and shows the result as it forms. A layout has no parent. */
  addLayer: v.object({ pass, parentId: v.optional(count), backend, gesture }),
  /** Runs a layer again from its parent, with a new pass if one is given. The newest request wins. */
  rerunLayer: v.object({ ...layer, pass: v.optional(pass), backend, gesture }),
  renameLayer: v.object({ ...layer, name: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(200)) }),
  /** Its children pass to its parent. The last layer cannot be deleted. */
  deleteLayer: v.object(layer),
  showLayer: v.object(layer),
  /** `balance` runs from 0, all for distances, to 1, all for neighbourhoods. Stopping adds the best so far. */
  autoTune: v.object({
    balance: v.pipe(finite, v.minValue(0), v.maxValue(1)),
    seconds: v.pipe(finite, v.minValue(1)),
    backend,
  }),
  /** At the end of a drag. `to` holds x and y for each of the nodes. */
  moveNodes: v.object({ layerId: v.optional(count), nodes, to: v.array(finite), pin: v.optional(v.boolean()) }),
  setPinned: v.object({ nodes, pinned: v.boolean() }),

  setAppearance: v.object({ appearance, gesture }),
  setFilters: v.object({ filters: v.array(filter), gesture }),
  /** Kept for the project file. No step of undo. */
  setCamera: v.object({ camera: v.nullable(camera) }),
  /** Adds or renews a node column, and with `colour` colours the nodes by it in the same step of undo. */
  analyse: v.object({
    name: v.picklist([...ANALYSIS_NAMES, 'preservation']),
    parameters,
    colour: v.optional(v.boolean()),
  }),
  undo: nothing,
  redo: nothing,

  pauseJob: v.object({ ...job, paused: v.boolean() }),
  /** A stopped pass keeps what it reached. */
  stopJob: v.object(job),

  /** The newest there are. A running pass makes a frame only once the one before was fetched. */
  /** `held` is the revision of positions that the caller has, so that it can be sent only what has moved. */
  positions: v.object({ ...layer, held: v.optional(count) }),
  /** With `mostEdges`, a graph that has more gives a sample of them. */
  scene: v.object({ theme, mostEdges: v.optional(count) }),
  /** What to light up around these nodes, of what the filters leave. */
  neighbourhood: v.object({ nodes, limit: v.optional(count) }),
  search: v.object({ query: v.string(), limit: v.optional(count) }),
  /** `limit` bounds the neighbours listed. */
  inspect: v.object({ node: count, limit: v.optional(count) }),
  shortestPath: v.object({ from: count, to: count }),
  tablePage: v.object({ ...table, offset: count, limit: v.pipe(count, v.maxValue(LONGEST_PAGE)) }),
  /** Where a node or edge stands in the table. */
  tableOffset: v.object({ ...table, item: count }),
  /** Of the whole graph, so that a filter's own range does not shrink as it is set. */
  histogram: v.object({ ...column, bins: v.optional(v.pipe(count, v.minValue(1), v.maxValue(LONGEST_PAGE))) }),
  categories: v.object({ ...column, limit: v.optional(count) }),

  /** Builds the native menus, to which the host adds recent files and the system's own items. */
  setMenu: v.object({ items: v.array(menuItem) }),
};

export type CallName = keyof typeof INPUTS;
export type Input<Name extends CallName> = v.InferOutput<(typeof INPUTS)[Name]>;
export type MenuItem = v.InferOutput<typeof menuItem>;
