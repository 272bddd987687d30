import * as v from 'valibot';
import { SAMPLE_NAMES } from '../../../core/samples/sample-table';
import { importOptions } from '../import-schema';
import { count, nothing } from '../schemas';
import type { TablePreview } from '../../../core/graph/import-options';

const files = v.pipe(v.array(v.string()), v.minLength(1));
const job = { jobId: count };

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

export type MenuItem = v.InferOutput<typeof menuItem>;

export const FILE_INPUTS = {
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
  /** Builds the native menus, to which the host adds recent files and the system's own items. */
  setMenu: v.object({
    items: v.array(menuItem),
    /** Whether keys go to a text field, or to something outside the page such as a file dialog. */
    typing: v.optional(v.boolean()),
  }),
  undo: nothing,
  redo: nothing,
  pauseJob: v.object({ ...job, paused: v.boolean() }),
  /** A stopped pass keeps what it reached. */
  stopJob: v.object(job),
};

export interface FileResults {
  /** One for each file that is a table. */
  previewTables: TablePreview[];
  /** The file's name, or `null` when the user cancels. */
  save: string | null;
}
