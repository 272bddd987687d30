import { execFileSync, spawnSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { SaxesParser } from 'saxes';

export const POPPLER_ADVICE = 'the tests of PDF need Poppler (apt install poppler-utils).';

export const hasPoppler = () => spawnSync('pdftoppm', ['-v']).status === 0;

/** What one of Poppler's tools prints for a PDF. */
export function poppler(tool, pdf, before = [], after = []) {
  return execFileSync(tool, [...before, '-', ...after], { input: pdf, maxBuffer: 1e8 });
}

export function drawPdf(pdf, { width, height }) {
  return PNG.sync.read(poppler('pdftoppm', pdf, ['-png', '-scale-to-x', `${width}`, '-scale-to-y', `${height}`]));
}

/** The elements of an SVG, each with the id of the innermost layer that holds it. Throws where it is not well formed. */
export function elementsOf(svg) {
  const [elements, open] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const layer = open.findLast((element) => element['inkscape:groupmode'] === 'layer')?.id;
    open.push({ name, ...attributes, text: '', layer });
    elements.push(open.at(-1));
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  return elements;
}

export function textsIn(svg, layer) {
  return elementsOf(svg).flatMap((element) => (element.layer === layer && element.name === 'text' ? element.text : []));
}
