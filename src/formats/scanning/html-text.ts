import { decodeHTMLStrict } from 'entities/decode';

/** Turns `&eacute;` and `&#233;` into their characters, and leaves any other ampersand as it is. */
export function decodeEntities(text: string): string {
  return text.includes('&') ? decodeHTMLStrict(text) : text;
}

/** The words of a label that Graphviz or yEd would draw as HTML. */
export function textOfHtml(html: string): string {
  const words = html.replace(/<\/?(br|td|tr|p|div|li|hr|vr)\b[^<>]*>/gi, ' ').replace(/<[^<>]*>/g, '');
  return decodeEntities(words.replace(/\s+/g, ' ').trim());
}
