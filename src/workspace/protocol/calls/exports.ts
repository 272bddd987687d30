import * as v from 'valibot';
import { appearance, gesture, nothing, parameters, picture, theme } from '../schemas';
import type { ParameterTable } from '../../../core/parameters';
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
  parameters: ParameterTable;
  /** Whether `estimateExport` can tell its size. */
  estimated: boolean;
}

export const EXPORT_INPUTS = {
  exportFormats: nothing,
  /** Asks where to, then writes what the filters leave of the active layer. */
  exportFile: exportRequest,
  estimateExport: exportRequest,
  setAppearance: v.object({ appearance, gesture }),
};

export interface ExportResults {
  exportFormats: FormatSummary[];
  exportFile: string | null;
  /** In bytes, or `null` where the format cannot tell. */
  estimateExport: number | null;
}
