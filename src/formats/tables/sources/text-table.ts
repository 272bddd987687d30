import { InputError } from '../../../core/errors';
import type { Source } from '../../graph-format';
import { headLines, isWholeFile } from '../../input/text-source';
import { quoted } from '../../line-error';
import { BLANKS } from '../../rows/row-splitter';
import { scanRows } from '../../rows/scan-rows';
import { commonest } from '../model/cells';
import { columnsCalled, namesOfRole, sureEnds } from '../model/column-names';
import type { SourceTable } from '../model/table';

/** In the order that settles a tie: a comma may be a decimal mark, and a tab is seldom anything else. */
const MARKS = ['\t', ';', ',', '|'];
const SAMPLED_LINES = 100;
const TITLE_LINES = 10;
const QUOTED_CELL = /(?<=^|[\s,;|])"[^"]*(?:""[^"]*)*"(?=$|[\s,;|])/g;
const WITH_DICTIONARY = /^[^{]+?([ \t,;])\{(['"].*)?\}\s*$/;

/** The first lines that hold data, with nothing inside quotes that could pass for a separator. */
function sampleLines(head: string): string[] {
  const masked = head.replace(QUOTED_CELL, (cell) => cell.replace(/[\s,;|]/g, '_'));
  const lines = (isWholeFile(head) ? masked.split(/[\r\n]+/) : headLines(masked)).filter((line) =>
    /[^\s,;|]/.test(line),
  );
  const data = lines.filter((line) => !/^\s*([#%]|\/\/)/.test(line));
  return (data.length > 1 ? data : lines.filter((line) => !/^\s*[#%]+\s/.test(line))).slice(0, SAMPLED_LINES);
}

function cellsOf(line: string, separator: string): string[] {
  return separator === BLANKS ? line.trim().split(/[ \t]+/) : line.split(separator);
}

/** The share of lines that a mark splits into the commonest number of cells, or 0 if it leaves many whole. */
function regularity(lines: readonly string[], mark: string): number {
  const counts = lines.map((line) => cellsOf(line, mark).length);
  const title = counts.findIndex((count) => count > 1);
  const below = counts.slice(title);
  const split = below.filter((count) => count > 1);
  if (title < 0 || title > Math.min(TITLE_LINES, below.length) || split.length < 0.7 * below.length) return 0;
  const usual = commonest(split);
  return split.filter((count) => count === usual).length / lines.length;
}

function guessSeparator(head: string, lines: readonly string[]): string {
  const stated = /^"?sep=([ -~\t])"?\r?$/im.exec(head.slice(0, 12))?.[1];
  if (stated) return stated;
  // Lists of numbers often mix spaces and tabs, but two tabs together are an empty cell.
  const isNumbers = (line: string): boolean =>
    /^ *\d+[ \t]+[-\d][-+\d.e \t,]*$/i.test(line) && !/\t\t|\s,|,\s/.test(line);
  if (lines.every(isNumbers)) return BLANKS;
  const top = lines.slice(0, TITLE_LINES);
  const namesEnds = (mark: string): boolean => top.some((line) => sureEnds(cellsOf(line, mark).slice(0, 100)));
  const byHeader = MARKS.find(namesEnds);
  if (byHeader) return byHeader;
  const best = MARKS.reduce((a, b) => (regularity(lines, b) > regularity(lines, a) ? b : a));
  const headerIsSplit = lines[0].includes(best) || !sureEnds(cellsOf(lines[0], BLANKS).slice(0, 100));
  if (regularity(lines, best) > 0 && headerIsSplit) return best;
  const isOneColumn = !/\s/.test(lines[0].trim()) && columnsCalled([lines[0]], namesOfRole('id')).length > 0;
  return isOneColumn ? ',' : BLANKS;
}

function checkedSeparator(separator: string): string {
  const named: Record<string, string> = { tab: '\t', '\\t': '\t', space: BLANKS };
  const character = Object.hasOwn(named, separator) ? named[separator] : separator;
  if (/^[\t !#-~]$/.test(character)) return character;
  throw new InputError(`the separator ${quoted(separator)} is not one ASCII character, "tab" or "space".`);
}

/** Whether the text is surely a table, whatever its name says: rows of one length, which are not markup. */
export function isRegularTable(head: string): boolean {
  const lines = sampleLines(head);
  if (lines.length < 2 || /^\s*[<{[*]/.test(lines[0])) return false;
  return regularity(lines, guessSeparator(head, lines)) === 1;
}

function endsInDictionary(line: string): boolean {
  const separator = WITH_DICTIONARY.exec(line)?.[1];
  return separator === BLANKS || (!!separator && line.slice(0, line.indexOf('{')).split(separator).length === 3);
}

/** MovieLens parts its cells by two colons, and rows are split at one character. */
function withTabsForColons(source: Source): Source {
  const { head, chunks } = source;
  if (!/^\d+::/.test(head) || head.includes('\t') || !sampleLines(head).every((line) => /^\d+::/.test(line)))
    return source;
  async function* replaced(): AsyncIterable<Uint8Array> {
    let held = '';
    for await (const chunk of chunks) {
      const text = (held + Buffer.from(chunk).toString('latin1')).replaceAll('::', '\t');
      held = text.endsWith(':') ? ':' : '';
      yield Buffer.from(text.slice(0, text.length - held.length), 'latin1');
    }
    yield Buffer.from(held);
  }
  return { ...source, head: headLines(head).join('\n').replaceAll('::', '\t'), chunks: replaced() };
}

/** CSV, TSV or an edge list, which differ only in what parts the cells. */
export function textTable(source: Source, given?: string): SourceTable {
  const { name, head, chunks } = (given ?? '\t') === '\t' ? withTabsForColons(source) : source;
  const lines = sampleLines(head);
  const dictionaries = lines.length > 0 && lines.every(endsInDictionary);
  const guess = (): string => (dictionaries ? WITH_DICTIONARY.exec(lines[0])![1] : guessSeparator(head, lines));
  const separator = given === undefined ? guess() : checkedSeparator(given);
  const format = { [BLANKS]: 'Edge list', '\t': 'TSV' }[separator] ?? 'CSV';
  return {
    name,
    format,
    separator,
    dictionaries,
    scan: (visitors) => scanRows(chunks, { separator, dictionaries }, visitors),
  };
}
