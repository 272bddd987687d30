/** In lower case and without its prefix. Empty unless the text starts as XML does. */
export function rootElementOf(head: string): string {
  if (!/^\s*</.test(head)) return '';
  const markup = head.replace(/<!--.*?(-->|$)|<!ENTITY[^"']{0,200}("[^"]*"|'[^']*')/gs, '');
  return /<(?:[\w.-]+:)?([\w.-]+)/.exec(markup)?.[1].toLowerCase() ?? '';
}
