import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { InputError } from '../../core/errors';
import { BLOCK_TYPE, type BlockMark, type WebPageData } from '../../core/scene/web-page';
import type { Writer, WriterInput } from '../output/writer';
import { fontFacesFor } from '../picture/font-files';
import { printable } from '../picture/heading-layout';
import { escapeXml } from '../xml/references';
import { pageDataOf } from './page-data';

/** A browser holds each block as one string, which can have about 500 million characters. */
const LARGEST_BLOCK = 350_000_000;
/** Higher levels take several times as long over positions and shuffled edges, and gain nothing. */
const COMPRESSION = { level: 3 };
const SAMPLE = { pieces: 4, bytes: 1 << 16 };
const BASE64_GROWTH = 4 / 3;

export const writeHtml: Writer = function* (input, monitor) {
  const data = dataOf(input);
  const blocks = blocksIn(data);
  const [head, tail] = frameOf(data);
  const total = blocks.reduce((sum, block) => sum + block.length, 0);
  let done = 0;
  yield head;
  for (const block of blocks) {
    monitor.progress('Writing', done / total);
    const packed = deflateSync(block, COMPRESSION);
    if (packed.length > LARGEST_BLOCK) throw new InputError('This graph is too large for a web page. Filter it first.');
    yield `<script type="${BLOCK_TYPE}">${packed.toString('base64')}</script>\n`;
    done += block.length;
  }
  yield tail;
};

/** About how large the page will be, from how well a sample of each array packs. */
export function estimateHtmlBytes(input: WriterInput): number {
  const data = dataOf(input);
  const packed = blocksIn(data).map((block) => {
    if (block.length <= SAMPLE.pieces * SAMPLE.bytes) return deflateSync(block, COMPRESSION).length;
    const starts = Array.from({ length: SAMPLE.pieces }, (_, piece) =>
      Math.floor((piece * block.length) / SAMPLE.pieces),
    );
    const sample = Buffer.concat(starts.map((start) => block.subarray(start, start + SAMPLE.bytes)));
    return (deflateSync(sample, COMPRESSION).length * block.length) / sample.length;
  });
  return Math.round(Buffer.byteLength(frameOf(data).join('')) + BASE64_GROWTH * packed.reduce((a, b) => a + b));
}

function dataOf({ graph, picture }: WriterInput): WebPageData {
  if (!picture) throw new InputError('A web page needs a position for every node. Lay the graph out first.');
  return pageDataOf(graph, picture);
}

/** As `core/scene/web-page.ts` describes. An array that is used twice is held once. */
function blocksIn(data: WebPageData): Uint8Array[] {
  const arrays: ArrayBufferView[] = [];
  const json = JSON.stringify(data, function (this: Record<string, unknown>, key, value: unknown): BlockMark | unknown {
    // A Buffer has been turned into a list by now.
    const array = this[key];
    if (!ArrayBuffer.isView(array)) return value;
    if (!arrays.includes(array)) arrays.push(array);
    return { $array: (array as Uint8Array)[Symbol.toStringTag], block: arrays.indexOf(array) + 1 };
  });
  return [
    Buffer.from(json),
    ...arrays.map((array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength)),
  ];
}

/** What comes before the data, and after it. The policy lets only our own script run, and lets nothing be fetched. */
function frameOf({ title, scene }: WebPageData): [string, string] {
  const script = viewerFile('viewer.js');
  const style = `${viewerFile('viewer.css')}\n${fontFacesFor()}`;
  const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; font-src data:; img-src data:; base-uri 'none'; form-action 'none'`;
  const head = `<!doctype html>
<html lang="en" data-theme="${scene.theme}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Heavytail">
<link rel="icon" href="data:,">
<title>${escapeXml(printable(title))}</title>
<style>${style}</style>
</head>
<body>
<div id="app"><p class="waiting">This graph appears once the whole file has loaded in a web browser with JavaScript.</p></div>
`;
  const licences = `<template id="licences">${escapeXml(viewerFile('licences.txt'))}</template>`;
  return [head, `<script>${script}</script>\n${licences}\n</body>\n</html>\n`];
}

/** The command and the workers both lie one folder below out/. The desktop app unpacks the workers' folder. */
function viewerFile(name: string): string {
  return readFileSync(join(__dirname, '..', 'workers', 'viewer', name), 'utf8');
}
