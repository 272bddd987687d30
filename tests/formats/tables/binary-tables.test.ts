import { zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { openFile } from '../open-files';

const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const row = (...texts) => `<row>${texts.map(inline).join('')}</row>`;

function workbook(sheets) {
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((name) => `<Relationship Id="${name}" Target="/xl/worksheets/${name}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml':
      '<sst><si><r><t>O</t></r><r><t>ak</t></r><rPh><t>sound</t></rPh></si><si><t>a_x000D_b</t></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/><numFmt numFmtId="165" formatCode="[h]:mm"/><numFmt numFmtId="166" formatCode="00000"/><numFmt numFmtId="167" formatCode="[Red]0.0_m &quot;days&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="21"/><xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="167"/><xf numFmtId="31"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name) => [
        `xl/worksheets/${name}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)])));
}

const BOOK = workbook({
  Notes: row('Collected in spring'),
  Links:
    row('Our links') +
    row('Source', 'Target', 'Weight') +
    '<row r="5"><c><v>1</v></c><c><v>2</v></c><c><f>1/10</f><v>0.10000000000000001</v></c></row>',
  Trees:
    row('Id', 'Label', 'gap', 'planted', 'alive', 'code', 'note') +
    `<row><c r="A2"><v>1</v></c><c r="B2" t="s"><v>0</v></c><c r="D2" s="1"><v>45306</v></c><c t="b"><v>1</v></c>${inline('007')}<c t="s"><v>1</v></c></row>`,
  Empty: '',
});

describe('a workbook', () => {
  it('joins its node and edge sheets, and leaves out its notes', async () => {
    const { format, nodes, edges, report } = await openFile('book', BOOK);
    expect(format).toBe('Excel');
    expect(nodes).toEqual([
      { $id: '1', label: 'Oak', planted: '2024-01-15', alive: true, code: '007', note: 'a\rb' },
      { $id: '2' },
    ]);
    expect(edges).toEqual([{ $ends: '1 -> 2', weight: 0.1 }]);
    expect(report).toMatch(/Left out book\/Notes/);
  });

  it.each([
    ['a date before the leap day that 1900 never had', 1, 15, '1900-01-15'],
    ['an East Asian date', 6, 45306, '2024-01-15'],
    ['a time of day', 2, 0.34375, '08:15:00'],
    ['a duration', 3, 1.25, '30:00:00'],
    ['a postcode', 4, 501, '00501'],
    ['a number with a unit', 5, 2.5, 2.5],
  ])('reads %s as it is shown', async (_, style, stored, shown) => {
    const cells = `<row>${inline('a')}${inline('b')}<c s="${style}"><v>${stored}</v></c></row>`;
    const { edges } = await openFile('b.xlsx', workbook({ S: row('source', 'target', 'v') + cells }));
    expect(edges[0].v).toBe(shown);
  });

  it('tells of a formula that was never calculated, but not of one that gives empty text', async () => {
    const withCell = (cell) =>
      workbook({ S: `${row('source', 'target', 'v')}<row>${inline('a')}${inline('b')}${cell}</row>` });
    expect((await openFile('b.xlsx', withCell('<c><f>1+1</f><v/></c>'))).report).toMatch(/no saved result.*Line 2/);
    expect((await openFile('b.xlsx', withCell('<c t="str"><f>""</f><v/></c>'))).report).toBe('');
  });

  it('gives one sheet when asked', async () => {
    expect((await openFile('b.xlsx', BOOK, { table: { sheet: 'trees' } })).ids).toEqual(['1']);
    await expect(openFile('b.xlsx', BOOK, { table: { sheet: 'x' } })).rejects.toThrow(
      'The sheets are "Notes", "Links"',
    );
  });

  it('may have its table away from the first column', async () => {
    const shifted = (...texts) => `<row><c r="B1"/>${texts.map(inline).join('')}</row>`;
    const { ends } = await openFile(
      'b.xlsx',
      workbook({ S: shifted('', 'a', 'b') + shifted('a', '0', '1') + shifted('b', '0', '0') }),
    );
    expect(ends).toEqual(['a -> b']);
  });
});

describe('Parquet', () => {
  const columnData = [
    { name: 'dst', type: 'STRING', data: ['007', 'b', 'c'] },
    { name: 'src', type: 'INT64', data: [9007199254740993n, 2n, 3n] },
    { name: 'weight', type: 'FLOAT', data: [0.1, null, 2] },
    { name: 'zip', type: 'STRING', data: ['10', '20', null] },
    { name: 'seen', type: 'TIMESTAMP', data: [new Date('2024-01-15T10:30:00Z'), null, null] },
  ];
  const file = Buffer.from(parquetWriteBuffer({ columnData, rowGroupSize: 2 }));

  it('keeps its types across row groups', async () => {
    expect((await openFile('edges', file)).edges).toEqual([
      { $ends: '9007199254740993 -> 007', weight: 0.1, zip: '10', seen: '2024-01-15T10:30:00' },
      { $ends: '2 -> b', zip: '20' },
      { $ends: '3 -> c', weight: 2 },
    ]);
  });

  it('keeps every digit of decimals and times', async () => {
    const columns = [
      [{ name: 'src', type: 'INT64', converted_type: 'DECIMAL', scale: 0, precision: 18 }, 123456789012345678n],
      [
        {
          name: 'dst',
          type: 'FIXED_LEN_BYTE_ARRAY',
          type_length: 16,
          converted_type: 'DECIMAL',
          scale: 0,
          precision: 38,
        },
        123456789012345679n,
      ],
      [{ name: 'cost', type: 'INT32', converted_type: 'DECIMAL', scale: 2, precision: 9 }, -0.5],
      [{ name: 'at', type: 'INT64', converted_type: 'TIME_MICROS' }, 36_672_000_000n],
      [{ name: 'seen', type: 'INT64', converted_type: 'TIMESTAMP_MICROS' }, -1n],
      [{ name: 'hash', type: 'BYTE_ARRAY' }, Uint8Array.of(255, 0)],
    ];
    const bytes = parquetWriteBuffer({
      schema: [
        { name: 'root', num_children: columns.length },
        ...columns.map(([field]) => ({ ...field, repetition_type: 'REQUIRED' })),
      ],
      columnData: columns.map(([{ name }, value]) => ({ name, data: [value] })),
      statistics: false,
    });
    expect((await openFile('e.parquet', Buffer.from(bytes))).edges).toEqual([
      {
        $ends: '123456789012345678 -> 123456789012345679',
        cost: -0.5,
        at: '10:11:12',
        seen: '1969-12-31T23:59:59.999999',
        hash: 'ff00',
      },
    ]);
  });

  it('is refused when a page has lost its counts', async () => {
    const spoiled = Buffer.from(file);
    // After the signature come the page's type and two sizes, and then the start of its details.
    spoiled[11] = 0;
    await expect(openFile('e.parquet', spoiled)).rejects.toThrow('a page header is incomplete');
  });

  it('is refused when a column is not in its schema', async () => {
    const spoiled = Buffer.from(file);
    spoiled.write('zap', spoiled.lastIndexOf('zip'));
    await expect(openFile('e.parquet', spoiled)).rejects.toThrow('its columns are not those of its schema');
  });

  it('is refused when cut short', async () => {
    await expect(openFile('e.parquet', file.subarray(0, -20))).rejects.toThrow(
      'e.parquet: the Parquet file is damaged',
    );
  });
});
