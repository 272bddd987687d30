import * as formulas from '../kernels/formulas';
import { LOOP_LIMIT, type Kernel } from '../kernels/language';
import type { Shape, Table } from './driver';

/** What gpu.js is told of every kernel. Sizes are dynamic, so that a kernel is compiled once. */
export function kernelSettings(part: Shape): object {
  return {
    output: part.map(() => 1),
    functions: Object.values(formulas),
    precision: 'single',
    tactic: 'precision',
    returnType: 'Array(4)',
    pipeline: true,
    dynamicOutput: true,
    dynamicArguments: true,
    loopMaxIterations: LOOP_LIMIT,
    fixIntegerDivisionAccuracy: false,
    onRequestFallback() {
      throw new Error('gpu.js would have run a kernel on the CPU');
    },
  };
}

/** The kernel's source, with each read of a table spelt in a driver's own way. */
export function sourceOf(
  kernel: Kernel,
  given: (Table | number)[],
  spell: (table: string, indices: string[]) => string,
): string {
  const source = kernel.toString();
  const parameters = source.slice(source.indexOf('(') + 1, source.indexOf(')')).split(',');
  const tables = parameters.filter((_, at) => typeof given[at] === 'object').map((name) => name.trim());
  const index = String.raw`\[([\w$]+(?:\[\d\])?)\]`;
  const read = new RegExp(String.raw`([\w$]+)${index}(?:${index})?`, 'g');
  return source.replace(read, (text, name: string, first: string, second?: string) =>
    tables.includes(name) ? spell(name, second ? [first, second] : [first]) : text,
  );
}
