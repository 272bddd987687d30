// Turns a test from the command line into one of the explorer's filters.
import type { Filter, Subject } from '../../core/analysis/filter';
import { InputError } from '../../core/errors';
import { isNumeric, type Column, type Value } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { idAt } from '../../core/graph/ids';
import { textAt, textCount } from '../../core/graph/text-list';
import { parseDate } from '../../core/time/date-text';
import { likeliestFormat } from '../../core/time/recognise-times';
import { asTime, isTime, rangeValueOf } from '../../core/time/time-column';
import type { Comparison, Test } from '../flags/subgraph-flags';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const YEAR = /^\d{4}$/;
const PERIOD = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/;
const TRUTHS: Record<string, boolean> = { true: true, yes: true, 1: true, false: false, no: false, 0: false };

const HOLDS: Record<Comparison, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

export function filterOnColumn(subject: Subject, column: Column, test: Test): Filter {
  const { comparison, value } = test;
  const on = { enabled: true, subject, column: column.name };
  const isEquality = comparison === '=' || comparison === '!=';
  const among = (values: (Value | null)[]): Filter => ({
    kind: 'category',
    ...on,
    values,
    exclude: comparison === '!=',
  });
  if (value === '' && isEquality) return among([null]);
  if (column.type === 'boolean') {
    const truth = TRUTHS[value.toLowerCase()];
    if (typeof truth !== 'boolean' || !isEquality) throw fault(column, 'true or false', test);
    return among([truth]);
  }
  const span = timeSpanOf(column, value);
  if (span) {
    if (comparison !== '!=') return { kind: 'range', ...on, ...rangeOf(comparison, ...span) };
    return among(valuesWithin(column, span));
  }
  if (!isNumeric(column)) {
    if (isTime(column) && !isEquality) throw fault(column, 'times, such as 2004-05-31', test);
    const texts = Array.from({ length: textCount(column.texts) }, (_, code) => textAt(column.texts, code));
    return among(texts.filter(textTest(texts, isEquality ? { ...test, comparison: '=' } : test)));
  }
  const numbers = (isEquality ? value.split('|') : [value]).map((text) => (NUMBER.test(text.trim()) ? +text : NaN));
  if (numbers.includes(NaN)) throw fault(column, isTime(column) ? 'times, such as 2004-05-31' : 'numbers', test);
  return isEquality ? among(numbers) : { kind: 'range', ...on, ...rangeOf(comparison, numbers[0], numbers[0]) };
}

export function filterOnIds({ ids, nodeCount }: Graph, test: Test): Filter {
  const texts = Array.from({ length: nodeCount }, (_, node) => idAt(ids, node));
  const holds = textTest(texts, test);
  return { kind: 'neighbourhood', enabled: true, nodes: [...texts.keys()].filter((at) => holds(texts[at])), hops: 0 };
}

function fault({ name }: Column, kind: string, { comparison, value }: Test): InputError {
  return new InputError(`"${name}" holds ${kind}, so it cannot be tested with "${comparison}${value}".`);
}

/** For equality, a value that no text has may list several with |, and have * for any characters. */
function textTest(texts: string[], { comparison, value }: Test): (text: string) => boolean {
  const holds = HOLDS[comparison];
  if (comparison !== '=' && comparison !== '!=') {
    if (NUMBER.test(value)) return (text) => NUMBER.test(text) && holds(Number(text) - Number(value));
    return (text) => holds(text < value ? -1 : Number(text > value));
  }
  const patterns = texts.includes(value) ? [[value]] : value.split('|').map((pattern) => pattern.split('*'));
  return (text) => holds(Number(!patterns.some((pieces) => matches(text, pieces))));
}

/** Whether the text is the pieces in order, with anything between them. */
function matches(text: string, pieces: string[]): boolean {
  if (pieces.length === 1) return text === pieces[0];
  if (!text.startsWith(pieces[0])) return false;
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    if ((at = text.indexOf(piece, at)) < 0) return false;
    at += piece.length;
  }
  return text.slice(at).endsWith(pieces[pieces.length - 1]);
}

/** The first and the last number that stand for a time in a range on this column. A year, month or day lasts that long. */
function timeSpanOf(given: Column, text: string): [first: number, last: number] | undefined {
  const isDate = !NUMBER.test(text) && !Number.isNaN(parseDate(text));
  if (isNumeric(given) ? !isDate && !(isTime(given) && YEAR.test(text)) : !isTime(given)) return undefined;
  const column = isNumeric(given) && isDate ? asUnixTime(given) : given;
  const first = rangeValueOf(column, text);
  if (first === undefined) return undefined;
  const [, year, month, day] = (column.time?.format !== 'steps' && PERIOD.exec(text)) || [];
  if (year === undefined) return [first, first];
  const next = new Date(parseDate(`${year}-${month ?? '01'}-${day ?? '01'}`));
  next.setUTCFullYear(+year + Number(!month), next.getUTCMonth() + Number(!!month && !day), +(day ?? 0) + 1);
  return [first, nextTo(rangeValueOf(column, next.toISOString()) ?? Infinity, -1)];
}

/** A date in the test shows that the numbers are times, even where nothing else did. */
function asUnixTime(column: Extract<Column, { type: 'integer' | 'number' }>): Column {
  const format = column.time?.format ?? likeliestFormat(column);
  return asTime(column, format === 'steps' ? 'seconds' : format);
}

function valuesWithin(column: Column, [first, last]: [number, number]): Value[] {
  const within = (number = NaN): boolean => number >= first && number <= last;
  if (isNumeric(column)) return [...new Set(column.values.filter(within))];
  if (column.type === 'boolean') return [];
  const codes = Array.from(column.time?.instants ?? [], (_, code) => code);
  return codes.filter((code) => within(column.time?.instants?.[code])).map((code) => textAt(column.texts, code));
}

/** An inequality compares with the start of a span. */
function rangeOf(comparison: Comparison, first: number, last: number): { min: number; max: number } {
  // Finite, as the explorer's filters are.
  const [min, max] = [-Number.MAX_VALUE, Number.MAX_VALUE];
  if (comparison === '<' || comparison === '<=') return { min, max: comparison === '<' ? nextTo(first, -1) : first };
  if (comparison === '>' || comparison === '>=') return { min: comparison === '>' ? nextTo(first, 1) : first, max };
  return { min: first, max: last };
}

/** The nearest double on one side, since a range holds both of its ends. */
function nextTo(number: number, side: 1 | -1): number {
  if (number === 0 || !Number.isFinite(number)) return number + side * Number.MIN_VALUE;
  const bits = new BigInt64Array(Float64Array.of(number).buffer);
  bits[0] += BigInt(side * Math.sign(number));
  return new Float64Array(bits.buffer)[0];
}
