import * as arrow from '@uwdata/flechette';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { unpackLz4Frame } from '../../../src/formats/tables/sources/lz4';
import { openFile } from '../open-files';

describe('Arrow', () => {
  it.each(['file', 'stream'])('reads each type exactly from a %s of several batches', async (format) => {
    const table = arrow.tableFromArrays(
      {
        source: [9007199254740993n, 2n, 3n],
        target: ['a', 'b', 'a'],
        weight: [0.1, null, 2],
        zip: ['123', '4', '5'],
        at: [Date.UTC(2020, 0, 2, 3, 4, 5), null, null],
        price: [12.5, null, null],
        tags: [[1, 2], null, null],
      },
      {
        maxBatchRows: 2,
        types: {
          source: arrow.int64(),
          target: arrow.dictionary(arrow.utf8()),
          weight: arrow.float32(),
          at: arrow.timestamp(arrow.TimeUnit.MICROSECOND),
          price: arrow.decimal(10, 2),
          tags: arrow.list(arrow.int32()),
        },
      },
    );
    const { edges } = await openFile('table', arrow.tableToIPC(table, { format }));
    expect(edges).toEqual([
      {
        $ends: '9007199254740993 -> a',
        weight: 0.1,
        zip: '123',
        at: '2020-01-02T03:04:05',
        price: 12.5,
        tags: '[1,2]',
      },
      { $ends: '2 -> b', zip: '4' },
      { $ends: '3 -> a', weight: 2, zip: '5' },
    ]);
  });

  it('unpacks an LZ4 frame whose second block refers back into its first', () => {
    // "abcd" stored; then one literal, a match of 4 + 15 + 1 bytes from 5 back, and a last literal.
    const frame = Buffer.from('04224d18404000' + '0400008061626364' + '070000001f65050001107a' + '00000000', 'hex');
    expect(Buffer.from(unpackLz4Frame(frame, 26)).toString()).toBe(`${'abcde'.repeat(5)}z`);
    expect(() => unpackLz4Frame(frame, 27)).toThrow(/wrong length/);
  });
});

describe('an OpenDocument spreadsheet', () => {
  const text = (words, more = '') =>
    `<table:table-cell office:value-type="string" ${more}><text:p>${words}</text:p></table:table-cell>`;
  const row = (cells, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}<table:table-cell table:number-columns-repeated="16380"/></table:table-row>`;
  const sheet = (name, rows, style = '') =>
    `<table:table table:name="${name}" table:style-name="${style}">${rows}${row('', 1048000)}</table:table>`;
  const book = (sheets) =>
    zipSync({
      mimetype: Buffer.from('application/vnd.oasis.opendocument.spreadsheet'),
      'content.xml': Buffer.from(
        `<d><style:style style:name="off"><style:table-properties table:display="false"/></style:style><office:spreadsheet>${sheets}</office:spreadsheet></d>`,
      ),
    });

  it('gives values and not their looks, with repeats spelled out and hidden sheets left out', async () => {
    const values =
      '<table:table-cell office:value-type="percentage" office:value="0.125"><text:p>13 %</text:p></table:table-cell>' +
      '<table:table-cell office:value-type="date" office:date-value="2020-01-02"><text:p>2.1.20</text:p></table:table-cell>';
    const noted =
      '<table:table-cell><office:annotation><text:p>check</text:p></office:annotation><text:p>b</text:p></table:table-cell>';
    const edges =
      row(['from', 'to', 'weight', 'day'].map((name) => text(name)).join('')) +
      row(text('a<text:s text:c="2"/><text:span>1</text:span>') + noted + values) +
      row('', 3) +
      row(text('b', 'table:number-columns-repeated="2"'), 2);
    const nodes = row(text('id') + text('label')) + row(text('b') + text('Bee'));
    const read = await openFile(
      'book',
      book(sheet('Links', edges) + sheet('Old', edges, 'off') + sheet('People', nodes)),
    );
    expect(read.edges).toEqual([
      { $ends: 'a  1 -> b', weight: 0.125, day: '2020-01-02' },
      { $ends: 'b -> b' },
      { $ends: 'b -> b' },
    ]);
    expect(read.nodes[0]).toEqual({ $id: 'b', label: 'Bee' });
  });

  it('is refused at once if it repeats a value beyond the edge of a sheet', async () => {
    await expect(openFile('book', book(sheet('S', row(text('a'), 1e9))))).rejects.toThrow(/more rows than a sheet/);
  });
});
