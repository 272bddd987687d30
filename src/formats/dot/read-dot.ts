import type { Graph } from '../../core/graph/graph';
import type { Source } from '../graph-format';
import { withStandardColumns } from '../records/standard-columns';
import { DotGraph } from './dot-graph';
import { DotParser } from './dot-parser';
import { DotScanner } from './dot-scanner';

export async function readDot({ chunks, report }: Source): Promise<Graph> {
  const scanner: DotScanner = new DotScanner(() => parser.next());
  const graph = new DotGraph((text) => report.notice(text, scanner.line));
  const parser = new DotParser(scanner.token, graph).file();
  await scanner.run(chunks);
  return withStandardColumns(graph.builder.finish(report.notice));
}
