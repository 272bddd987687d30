import { isMissingWord } from '../../../core/graph/column-inference';

/** The first rows of a table as text, by which its meaning is guessed. */
export type Cells = readonly (readonly string[])[];

/** With either decimal mark, and any grouping. */
export function looksNumeric(text: string): boolean {
  return text.length < 64 && /^[-+−]?(\d[\d.,'\u00a0\u202f]*|[.,]\d+)(e[-+]?\d+)?$/i.test(text);
}

/** The values of a column, without the empty ones. */
export function valuesIn(cells: Cells, column: number): string[] {
  return cells.map((row) => row[column] ?? '').filter((text) => text !== '');
}

export function isNumericColumn(cells: Cells, column: number): boolean {
  const values = valuesIn(cells, column).filter((text) => !isMissingWord(text));
  return values.length > 0 && values.every(looksNumeric);
}

export function areDistinct(values: readonly string[]): boolean {
  return new Set(values).size === values.length;
}

/** Whether two columns have a value in common, as the ends of edges soon do. */
export function overlap(cells: Cells, a: number, b: number): boolean {
  const values = new Set(valuesIn(cells, a));
  return valuesIn(cells, b).some((text) => values.has(text));
}

/** The number that comes most often, or the largest of those. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Whether a cell says that there is no value, in any of the ways that databases do. */
export function isGap(text: string): boolean {
  return text === '-' || isMissingWord(text);
}

/** "user7" and "user12" have one shape. */
export function shapeOf(text: string): string {
  return text.replace(/\d+/g, '0');
}
