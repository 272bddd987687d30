import type { GraphDocument } from '../../core/document/document';
import { adjacencyOf, type Adjacency } from '../../core/graph/adjacency';
import { asksForLook, withLook } from './look';
import { writeOutput, type Output } from './output';
import { demandPositions, givenPositions, withPositions } from './positions';

/** Writes a document with no layout. A data file gets nothing that the input and the flags did not give. */
export async function convertDocument(
  document: GraphDocument,
  output: Output,
  { isProject = false, positionsTable }: { isProject?: boolean; positionsTable?: string } = {},
): Promise<void> {
  const { graph } = document;
  const isPicture = output.format.content === 'picture';
  if (isPicture || positionsTable !== undefined) {
    document = withPositions(
      document,
      demandPositions(await givenPositions(document, positionsTable), 'for a picture'),
    );
  }
  let adjacency: Adjacency | undefined;
  const asOpened = !isProject && (isPicture || output.format.content === 'project');
  document = withLook(document, output.flags, asOpened, () => (adjacency ??= adjacencyOf(graph)));
  await writeOutput(document, output, isProject || asksForLook(output.flags));
}
