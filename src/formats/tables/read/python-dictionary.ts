import { InputError } from '../../../core/errors';
import type { AttributeBuilder } from '../../../core/graph/attribute-builder';
import { quoted } from '../../line-error';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** The keys and values of `{'weight': 2, 'tags': ['a', 'b']}` in turn, as written. */
function partsOf(dictionary: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let quote = '';
  let start = 1;
  for (let at = 1; at < dictionary.length; at++) {
    const character = dictionary[at];
    if (quote) {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
    } else if (character === "'" || character === '"') quote = character;
    else if ('([{'.includes(character)) depth++;
    else if (depth > 0) depth -= Number(')]}'.includes(character));
    else if (':,}'.includes(character)) {
      parts.push(dictionary.slice(start, at).trim());
      start = at + 1;
    }
  }
  return parts;
}

function stringOf(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/g, (_, escape: string) =>
      escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape),
    );
}

/** Reads the attributes that NetworkX writes after an edge. */
export function readDictionary(dictionary: string, attributes: AttributeBuilder, item: number): void {
  if (dictionary === '{}' || dictionary === '') return;
  const parts = partsOf(dictionary.trim());
  if (parts.length % 2 !== 0 || !/^\{.*\}\s*$/.test(dictionary)) {
    throw new InputError(`${quoted(dictionary)} is not a dictionary of attributes.`);
  }
  for (let at = 0; at < parts.length; at += 2) {
    const column = attributes.column(/^['"]/.test(parts[at]) ? stringOf(parts[at]) : parts[at]);
    const value = parts[at + 1].replace(/^np\.\w+\((.*)\)$/, '$1');
    if (/^['"]/.test(value)) column.set(item, stringOf(value));
    else if (value !== 'None') column.setText(item, value);
  }
}
