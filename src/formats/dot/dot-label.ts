import { decodeEntities, textOfHtml } from '../scanning/html-text';
import type { DotValue } from './dot-graph';

/** The words that Graphviz would draw for a label. `\N` stands for the node's name. */
export function labelText({ text, isHtml }: DotValue, nodeName: string, isRecord: boolean): string {
  if (isHtml) return textOfHtml(isRecord ? text.replace(/[{|}]/g, ' ') : text);
  const lines = (isRecord ? recordFields(text) : text).replace(/\\(.)/gs, (_, letter: string) => {
    if (letter === 'N') return nodeName;
    return 'nlr'.includes(letter) ? '\n' : letter;
  });
  return decodeEntities(lines.replace(/\n$/, ''));
}

/** A record's label has port names in angle brackets, and braces that turn its rows. */
function recordFields(label: string): string {
  const fields = label.replace(/(\\.)|<[^<>]*>|[{}]/gs, (_, escaped?: string) => escaped ?? '').split(/(?<!\\)\|/);
  return fields
    .map((field) => field.trim())
    .filter((field) => field !== '')
    .join(' | ');
}
