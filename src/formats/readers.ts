import { cx, xgmml } from './cytoscape/formats';
import { sif } from './cytoscape/sif';
import { dl } from './dl/format';
import { dot } from './dot/format';
import { gdf } from './gdf/format';
import { gexf } from './gexf/format';
import { gfa } from './gfa';
import { gml } from './gml/format';
import type { GraphFormat } from './graph-format';
import { graphml } from './graphml/format';
import { json } from './json/format';
import { matrixMarket } from './matrix-market';
import { metis } from './metis';
import { pajek } from './pajek/format';
import { rdf } from './rdf/format';

/** The formats that describe a graph, in the order in which they are tried. Text that is none of them is a table. */
export const READERS: readonly GraphFormat[] = [
  gexf,
  graphml,
  xgmml,
  cx,
  json,
  dot,
  gml,
  matrixMarket,
  pajek,
  gdf,
  dl,
  rdf,
  gfa,
  sif,
  metis,
];

export const TEXT_TABLE_ENDINGS = ['csv', 'tsv', 'tab', 'txt', 'edges', 'edgelist', 'elist', 'el', 'ncol', 'adjlist'];

/** For file dialogs. Any other file opens too, if its content is known. */
export const OPENABLE_ENDINGS: readonly string[] = [
  ...READERS.flatMap((format) => format.endings),
  ...TEXT_TABLE_ENDINGS,
  ...['xlsx', 'ods', 'parquet', 'arrow', 'feather', 'cys', 'gz', 'tgz', 'bz2', 'xz', 'zst', 'zip'],
];
