import * as v from 'valibot';
import { appearance, count, gesture, nothing, parameters, picture, theme } from '../schemas';
import type { ParameterTable } from '../../../core/parameters';
import type { ExportPreview } from '../../../engine/export';
import type { OutputContent } from '../../../formats/output/writer';

const exportRequest = v.object({
  /** An id from `exportFormats`. */
  format: v.string(),
  theme,
  picture: v.optional(picture),
  parameters,
});

export interface FormatSummary {
  id: string;
  name: string;
  ending: string;
  content: OutputContent;
  /** Whether it is a picture to explore, which has no size in pixels and can hold attributes. */
  interactive?: boolean;
  parameters: ParameterTable;
  /** Whether `estimateExport` can tell its size. */
  estimated: boolean;
}

export const EXPORT_INPUTS = {
  exportFormats: nothing,
  /** Asks where to, then writes what the filters leave of the active layer. */
  exportFile: exportRequest,
  estimateExport: exportRequest,
  /** Draws a picture's export with at most `side` pixels each way. */
  previewExport: v.object({ ...exportRequest.entries, side: v.pipe(count, v.minValue(1), v.maxValue(4000)) }),
  setAppearance: v.object({ appearance, gesture }),
};

export interface ExportResults {
  exportFormats: FormatSummary[];
  exportFile: string | null;
  /** In bytes, or `null` where the format cannot tell. */
  estimateExport: number | null;
  previewExport: ExportPreview;
}
