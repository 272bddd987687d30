import * as v from 'valibot';
import { ROLES, TABLE_KINDS, type ImportOptions } from '../../core/graph/import-options';
import { count } from './schemas';

const tableOptions = v.partial(
  v.object({
    kind: v.picklist(TABLE_KINDS),
    separator: v.string(),
    header: v.boolean(),
    skipRows: count,
    decimal: v.picklist(['.', ',']),
    sheet: v.string(),
    twoMode: v.boolean(),
    rowIds: v.picklist([0, 1]),
    names: v.array(v.string()),
    columns: v.record(v.picklist(Object.values(ROLES).flat()), v.string()),
  }),
);

export const importOptions: v.GenericSchema<unknown, ImportOptions> = v.partial(
  v.object({
    format: v.string(),
    encoding: v.string(),
    directed: v.boolean(),
    table: tableOptions,
    tables: v.record(v.string(), tableOptions),
  }),
);
