import type { TableOptions } from '../../core/graph/import-options';
import { stemOf } from './matching';
import type { PartGraph } from './read-parts';

// Neo4j's importer and BioCypher keep a header in a file of its own: movies_header.csv beside movies.csv.

/** "movies" for movies_header.csv, if that is nothing but a header. */
function subjectOf(part: PartGraph): string | undefined {
  const stem = stemOf(part);
  const isBare = part.plan?.writtenHeader !== undefined && part.plan.body.length === 0;
  return isBare && /header/i.test(stem) ? stem.replace(/[-_]?headers?[-_]?/i, '') : undefined;
}

/** The file that holds a table's header, and the options by which the table is read under it. */
export function headerFileOf(
  table: PartGraph,
  parts: readonly PartGraph[],
): { part: PartGraph; options: TableOptions } | undefined {
  const { plan } = table;
  if (!plan || plan.types || subjectOf(table) !== undefined) return undefined;
  const fits = (part: PartGraph): boolean => {
    const subject = subjectOf(part);
    const repeatsIt = part.plan?.writtenHeader?.join() === plan.writtenHeader?.join();
    return (
      subject !== undefined &&
      stemOf(table).startsWith(subject) &&
      !repeatsIt &&
      part.plan!.names.length >= plan.names.length
    );
  };
  const [part] = parts.filter(fits).sort((a, b) => subjectOf(b)!.length - subjectOf(a)!.length);
  return part && { part, options: { header: false, names: [...part.plan!.writtenHeader!] } };
}
