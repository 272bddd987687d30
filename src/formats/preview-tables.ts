import { basename } from 'node:path';
import { InputError } from '../core/errors';
import { ROLES, type ImportOptions, type TablePreview } from '../core/graph/import-options';
import { unmonitored } from '../core/monitor';
import { ImportReport } from './import-report';
import { contentsOf } from './input/contents';
import { inFile } from './line-error';
import { partsOf, tableOptionsFor } from './open/parts';
import { tryOpening } from './open/preview-outcome';
import { planOf } from './tables/guess/plan';
import { tryPlan } from './tables/read/read-table';
import { scanWithSample, type TableSample } from './tables/guess/sample';
import type { SourceTable, TableRequest } from './tables/model/table';

const SHOWN_ROWS = 20;
const SHOWN_COLUMNS = 300;
const SHOWN_LENGTH = 200;

class SampleTaken extends Error {}

async function sampleOf(table: SourceTable): Promise<TableSample> {
  let taken!: TableSample;
  await scanWithSample(table, (sample) => {
    taken = sample;
    throw new SampleTaken();
  }).catch((error: unknown) => {
    if (!(error instanceof SampleTaken)) throw error;
  });
  return taken;
}

function previewOf(request: TableRequest, sample: TableSample): TablePreview {
  const { table, options } = request;
  const plan = planOf(request, sample);
  const columns = ROLES[plan.kind].map((role) => [role, plan.names[plan.roles[role] ?? -1] ?? '']);
  const rows = plan.body.slice(0, SHOWN_ROWS).map((row) => row.texts().slice(0, SHOWN_COLUMNS));
  return {
    name: table.name,
    format: table.format,
    options: {
      ...options,
      kind: plan.kind,
      separator: table.separator,
      header: plan.header !== undefined && !plan.isHeaderless,
      twoMode: plan.endSpaces !== undefined,
      skipRows: plan.skipRows,
      columns: Object.fromEntries(columns),
    },
    columnNames: plan.names.slice(0, SHOWN_COLUMNS),
    rows: rows.map((cells) => cells.map((text) => text.slice(0, SHOWN_LENGTH))),
    problem: problemOf(() => tryPlan(request, plan), table),
  };
}

function problemOf(attempt: () => void, table: SourceTable): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return (inFile(error, table.name) as InputError).message;
  }
}

/** Options that do not fit a table still show it, as it would be read without them, so that they can be put right. */
async function previewTable(request: TableRequest): Promise<TablePreview | undefined> {
  const sample = await sampleOf(request.table);
  let preview: TablePreview | undefined;
  const problem = problemOf(() => (preview = previewOf(request, sample)), request.table);
  if (problem)
    problemOf(() => (preview = { ...previewOf({ ...request, options: {} }, sample), problem }), request.table);
  return preview;
}

async function previewEach(paths: readonly string[], options: ImportOptions): Promise<TablePreview[]> {
  const previews: TablePreview[] = [];
  for (const path of paths) {
    try {
      for await (const content of contentsOf(path, unmonitored)) {
        const parts = await partsOf(content, options, new ImportReport()).catch((error: unknown) => {
          if (content.inArchive && error instanceof InputError) return [];
          throw error;
        });
        const isOnlyTable = paths.length === 1 && !content.inArchive && parts.length === 1;
        for (const part of parts) {
          if (!('table' in part)) continue;
          const preview = await previewTable({
            table: part.table,
            options: tableOptionsFor(part.table.name, options),
            isOnlyTable,
          });
          if (preview) previews.push(preview);
        }
      }
    } catch (error) {
      throw inFile(error, basename(path));
    }
  }
  return previews;
}

/** The top of each table among these files, how it would be read, and what all would give. Other formats give nothing. */
export async function previewTables(paths: readonly string[], given: ImportOptions = {}): Promise<TablePreview[]> {
  const first = await previewEach(paths, given);
  if (first.length === 0) return first;
  const { options, outcome, problem } = await tryOpening(paths, given);
  const previews = options === given ? first : await previewEach(paths, options);
  // A sheet of notes cannot be read as a table, and is left out without harm.
  return previews.map((preview) => ({
    ...preview,
    outcome,
    problem: outcome ? undefined : (preview.problem ?? problem),
  }));
}
