import { textAt, type TextList } from './text-list';

/** Node ids, which are always text. Ids that count up from `first`, as a matrix's rows do, take no memory. */
export type IdTable =
  { readonly kind: 'counted'; readonly first: number } | { readonly kind: 'listed'; readonly texts: TextList };

export function idAt(ids: IdTable, node: number): string {
  return ids.kind === 'counted' ? String(ids.first + node) : textAt(ids.texts, node);
}
