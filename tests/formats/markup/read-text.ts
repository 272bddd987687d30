import { expect } from 'vitest';
import { InputError } from '../../../src/core/errors';
import { ImportReport } from '../../../src/formats/import-report';
import { inFile } from '../../../src/formats/line-error';
import { described } from '../../support/described-graph';

export async function readInChunks(format, text, chunkLength) {
  const bytes = Buffer.from(text);
  const report = new ImportReport();
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkLength) yield bytes.subarray(at, at + chunkLength);
  }
  try {
    const graph = await format.read({
      name: 'file',
      head: text.slice(0, 1 << 16),
      chunks: chunks(),
      options: {},
      report,
    });
    return { ...described(graph), notices: report.notices };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: inFile(error, 'file').message };
  }
}

/** Reads a text whole and in tiny chunks, which must make no difference. Gives a graph and notices, or a refusal. */
export async function readText(format, text) {
  const whole = await readInChunks(format, text, 1 << 20);
  for (const length of [1, 7]) expect(await readInChunks(format, text, length)).toEqual(whole);
  if (!whole.refusal) expect(format.recognises(text)).toBe(true);
  return whole;
}
