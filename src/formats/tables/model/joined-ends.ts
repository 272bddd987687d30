/** Cytoscape's `A (pp) B`, and `A -> B`. The first of several brackets that has blanks on both sides is the middle. */
const MIDDLE = / \([^()]+\) | ?(?:<?-+>|→) ?| -- /;

/** The two ends that one cell names. Names may hold brackets too, so the row's other cells may say which is the middle. */
export function splitEnds(text: string, otherCells: () => string[]): [string, string] | undefined {
  const parts = text.split(MIDDLE);
  if (parts.length === 2) return parts.includes('') ? undefined : [parts[0], parts[1]];
  const split = otherCells().map((cell) => text.split(` (${cell}) `));
  return split.find((ends): ends is [string, string] => ends.length === 2 && !ends.includes(''));
}
