import { categoriesOf, histogramOf } from '../../core/analysis/distribution';
import { InputError } from '../../core/errors';
import type { Column } from '../../core/graph/columns';
import { numbersOf } from '../../core/time/time-column';
import type { Result } from '../protocol';

export function histogram({ column, bins }: { column: Column; bins?: number }): Result<'histogram'> {
  const numbers = numbersOf(column);
  if (!numbers) throw new InputError(`"${column.name}" does not hold numbers.`);
  return histogramOf(numbers, bins);
}

export function categories({ column, limit }: { column: Column; limit?: number }): Result<'categories'> {
  return categoriesOf(column, limit);
}
