import { posix } from 'node:path';
import { SaxesParser } from 'saxes';
import { InputError } from '../../../core/errors';
import { checkLimit } from '../../../core/graph/limits';
import { ImportReport } from '../../import-report';
import type { ArchiveEntry } from '../../input/contents';
import { asUtf8 } from '../../input/decode';
import { EPOCHS, lookOfFormat, type NumberLook } from './workbook-numbers';

export interface PartHandlers {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface Workbook {
  readonly sheets: readonly { name: string; isHidden: boolean; part: ArchiveEntry }[];
  readonly strings: readonly string[];
  /** By cell style. */
  readonly looks: readonly (NumberLook | undefined)[];
  /** Libraries that cannot calculate ask the spreadsheet to do so on opening. */
  readonly isUncalculated: boolean;
  /** The serial number of 1 January 1970. */
  readonly epoch: number;
}

export const isTrue = (value: string): boolean => value === '1' || value === 'true';

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams one XML part of a workbook. Names come without their prefixes, and no entity is expanded or fetched. */
export async function readPart(part: ArchiveEntry | undefined, { open, text, close }: PartHandlers): Promise<void> {
  if (!part) return;
  const parser = new SaxesParser({ position: false, xmlns: false });
  let depth = 0;
  let sinceTag = 0;
  parser.on('opentag', (tag) => {
    checkLimit('nesting', ++depth);
    sinceTag = 0;
    open?.(localName(tag.name), tag.attributes);
  });
  parser.on('closetag', (tag) => {
    depth--;
    close?.(localName(tag.name));
  });
  if (text) parser.on('text', text);
  parser.on('error', (error) => {
    throw new InputError(`the workbook's part ${part.path} is damaged: ${error.message.slice(0, 100)}`);
  });
  for await (const chunk of await asUtf8(part.bytes, undefined, new ImportReport())) {
    checkLimit('tokenBytes', sinceTag);
    sinceTag += chunk.length;
    parser.write(chunk.toString());
  }
  parser.close();
}

/** Excel writes what XML cannot hold as _x000D_. */
export function unescapeCell(text: string): string {
  return text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}

async function sharedStrings(part: ArchiveEntry | undefined): Promise<string[]> {
  const strings: string[] = [];
  let value = '';
  let inText = false;
  let inPronunciation = false;
  await readPart(part, {
    open(name) {
      inText = name === 't' && !inPronunciation;
      inPronunciation ||= name === 'rPh';
    },
    text(text) {
      if (inText) value += text;
    },
    close(name) {
      inText = false;
      if (name === 'rPh') inPronunciation = false;
      if (name !== 'si') return;
      checkLimit('nodes', strings.push(unescapeCell(value)));
      value = '';
    },
  });
  return strings;
}

async function numberLooks(part: ArchiveEntry | undefined): Promise<Workbook['looks']> {
  const codes = new Map<string, string>();
  const styles: (NumberLook | undefined)[] = [];
  let inCellStyles = false;
  await readPart(part, {
    open(name, { numFmtId, formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'xf' && inCellStyles) styles.push(lookOfFormat(numFmtId, codes.get(numFmtId)));
      inCellStyles ||= name === 'cellXfs';
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

export async function openWorkbook(entries: readonly ArchiveEntry[]): Promise<Workbook> {
  const partAt = (path = ''): ArchiveEntry | undefined => {
    const full = posix.resolve('/xl', path).slice(1).toLowerCase();
    return entries.find((entry) => entry.path.toLowerCase() === full);
  };
  const targets = new Map<string, string>();
  await readPart(partAt('_rels/workbook.xml.rels'), { open: (_, { Id, Target }) => void targets.set(Id, Target) });
  const sheets: Workbook['sheets'][number][] = [];
  let epoch = EPOCHS.from1900;
  let isUncalculated = false;
  await readPart(partAt('workbook.xml'), {
    open(name, attributes) {
      if (name === 'workbookPr' && isTrue(attributes.date1904)) epoch = EPOCHS.from1904;
      if (name === 'calcPr') isUncalculated = isTrue(attributes.fullCalcOnLoad);
      const relation = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = name === 'sheet' && relation !== undefined ? partAt(targets.get(relation)) : undefined;
      if (part && !/chartsheets\//i.test(part.path))
        sheets.push({ name: attributes.name ?? '', isHidden: /hidden/i.test(attributes.state), part });
    },
  });
  return {
    sheets,
    epoch,
    isUncalculated,
    strings: await sharedStrings(partAt('sharedStrings.xml')),
    looks: await numberLooks(partAt('styles.xml')),
  };
}
