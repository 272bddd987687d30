import { searchNodes } from '../../core/analysis/search';
import { InputError } from '../../core/errors';
import { LABEL, type Graph } from '../../core/graph/graph';
import { nodeFinder } from '../../core/graph/id-builder';
import { idAt } from '../../core/graph/ids';

const SUGGESTIONS = 5;

/**
 * Returns a function from an id, or from a label or other text that only one node has, to its node.
 * `whole` is the graph as it was read.
 */
export function nodeNamer(graph: Graph, whole = graph): (name: string) => number {
  let findById: ((id: string) => number) | undefined;
  return (name) => {
    const node = (findById ??= nodeFinder(graph))(name);
    if (node >= 0) return node;
    try {
      return findByLabel(graph, name);
    } catch (error) {
      if (whole.ids === graph.ids) throw error;
      nodeNamer(whole)(name);
      throw new InputError(`The filters leave out "${name}".`);
    }
  };
}

function findByLabel(graph: Graph, name: string): number {
  const { hits } = searchNodes(graph, name, { limit: SUGGESTIONS });
  const exact = hits.filter(({ text }) => text === name);
  const labelled = exact.filter(({ column }) => column === LABEL);
  const found = labelled.length > 0 ? labelled : exact;
  if (found.length === 1) return found[0].node;
  const ids = (found.length > 0 ? found : hits).map(({ node }) => `"${idAt(graph.ids, node)}"`).join(', ');
  if (found.length > 1) {
    throw new InputError(`Several nodes have the ${found[0].column} "${name}". Give an id, such as ${ids}.`);
  }
  throw new InputError(`No node has the id or label "${name}".${ids && ` Some with a like name: ${ids}.`}`);
}
