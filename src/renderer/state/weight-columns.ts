import { columnsOf, holdsNumbers } from '../sync/graph';

/** The edge attributes that can serve as weights or lengths. */
export function weightColumns(): string[] {
  return columnsOf('edges')
    .filter((column) => holdsNumbers(column) && !column.time)
    .map(({ name }) => name);
}
