import { basename } from 'node:path';
import { applyFilters } from '../../core/analysis/apply-filters';
import { originOf } from '../../core/analysis/column-origin';
import { isDegreeKind } from '../../core/analysis/degree';
import { categoriesOf } from '../../core/analysis/distribution';
import type { Visibility } from '../../core/analysis/filter';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import { findColumn, type Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { collapsedGraph, projectedGraph } from '../../engine/derived-graphs';
import { collapsedDocument } from '../../engine/derived-documents';
import { firstDocument } from '../../engine/first-document';
import { inputAt } from '../../engine/protect-inputs';
import { shownGraph, visibilityOf } from '../../engine/visible-graph';
import type { SubgraphFlags, SubgraphStep } from '../flags/subgraph-flags';
import { terminal } from '../terminal/terminal';
import { edgeColumnCalled, withAttribute } from './attributes';
import type { ReadInput } from './read';
import { filterOnColumn, filterOnIds } from './test-filter';

const LISTED_VALUES = 6;

type Keep = Extract<SubgraphStep, { kind: 'keep' }>;

/**
 * The input after --keep-nodes, --keep-edges, --collapse and --project. A project gains the tests as filters, and so keeps
 * its layers. From any other input, what they hide is dropped. An analysis that was added for a test leaves `flags.add`.
 */
export function withStepsTaken(
  read: ReadInput,
  flags: SubgraphFlags & { output?: string; overwrite?: boolean },
): ReadInput {
  const { steps, minShared, output, overwrite } = flags;
  if (minShared !== undefined && !steps.some(({ kind }) => kind === 'project')) {
    terminal.notice('--min-shared is for --project, which is not given.');
  }
  if (steps.length === 0) return read;
  const staysProject = read.isProject && steps.every(({ kind }) => kind === 'keep');
  if (!staysProject && !overwrite && output !== undefined && output !== '-' && inputAt(output, read.inputs)) {
    throw new InputError(
      `${basename(output)} is an input, and writing over it would lose the whole graph. Choose another name, or give --overwrite.`,
    );
  }
  let { document, isProject } = read;
  for (const step of steps) {
    isProject &&= step.kind === 'keep' || (step.kind === 'collapse' && document.activeLayerId !== null);
    document =
      step.kind === 'keep' ? withKept(document, step, flags, isProject) : derived(document, step, flags, isProject);
  }
  return { ...read, document, isProject };
}

function withKept(before: GraphDocument, step: Keep, flags: SubgraphFlags, isProject: boolean): GraphDocument {
  const { subject, test, added } = step;
  const isId = subject === 'nodes' && /^id$/i.test(test.name) && !findColumn(before.graph.nodeColumns, test.name);
  const isAdded = added.includes(test.name.toLowerCase());
  const { document, column } =
    subject === 'edges'
      ? { document: before, column: edgeColumnCalled(before.graph, test.name) }
      : isId
        ? { document: before, column: undefined }
        : withAttribute(before, test.name, { flags, renew: isAdded });
  const filters = [
    ...document.filters,
    column ? filterOnColumn(subject, column, test) : filterOnIds(document.graph, test),
  ];
  const visibility = applyFilters(document.graph, filters, terminal);
  checkAnyLeft(visibility, step, column);
  // The values that were tested are the ones to keep. Degrees are counted again, as the explorer's filter counts them.
  const keepsTested = isAdded && document !== before && !isDegreeKind(column && originOf(column)?.analysis);
  if (keepsTested) flags.add = flags.add?.filter((name) => name !== test.name.toLowerCase());
  if (isProject) return { ...document, filters };
  return firstDocument(document.name, shownGraph({ visibility }, (keepsTested ? document : before).graph));
}

function checkAnyLeft({ nodeCount, edgeCount }: Visibility, { subject, test }: Keep, column?: Column): void {
  if ((subject === 'nodes' ? nodeCount : edgeCount) > 0) return;
  const values = column?.type === 'text' ? categoriesOf(column, LISTED_VALUES).categories : [];
  const commonest =
    values.length > 0 ? ` The commonest values are ${values.map(({ value }) => `"${value}"`).join(', ')}.` : '';
  const text = `The test "${test.name}${test.comparison}${test.value}" leaves no ${subject}.${commonest}`;
  if (subject === 'nodes') throw new InputError(text);
  terminal.notice(text);
}

function derived(
  before: GraphDocument,
  step: Exclude<SubgraphStep, Keep>,
  flags: SubgraphFlags,
  isProject: boolean,
): GraphDocument {
  const name = step.kind === 'collapse' ? step.name : step.test.name;
  const { document, column } = withAttribute(before, name, { flags });
  // As in the explorer, each group then lies where its nodes did.
  if (isProject) return collapsedDocument(document, { kind: 'collapse', column: column.name, open: [] }, terminal);
  const graph = visiblePartOf(document);
  return firstDocument(
    document.name,
    step.kind === 'collapse'
      ? collapsedGraph(graph, column.name, terminal, { label: document.appearance.nodes.label })
      : projectedGraph(graph, column.name, step.test.value, flags, terminal),
  );
}

function visiblePartOf({ graph, filters }: GraphDocument): Graph {
  return shownGraph({ visibility: visibilityOf(graph, filters, terminal) }, graph);
}
