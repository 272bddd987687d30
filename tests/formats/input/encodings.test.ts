import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { openFile } from '../open-files';

const table = (...ids) => `source,target\n${ids.join(',')}\n`;
const FILLER = 'a,b\n'.repeat(100_000);

describe('text as people save it', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])('reads %s with a byte-order mark', async (encoding) => {
    const { ids, notices } = await openFile('t.csv', iconv.encode(table('Zürich', '🌳'), encoding, { addBOM: true }));
    expect([ids, notices]).toEqual([['Zürich', '🌳'], []]);
  });

  it.each(['utf-16le', 'utf-16be'])('reads %s with none', async (encoding) => {
    expect((await openFile('t.csv', iconv.encode(table('東京', '🌳'), encoding))).ids).toEqual(['東京', '🌳']);
  });

  it.each([
    ['windows-1252', 'O’Neil €5', 'Genève'],
    ['windows-1250', 'Łódź', 'Białystok'],
    ['windows-1251', 'Москва', 'Казань'],
    ['macintosh', 'Zürich', 'Málaga'],
    ['EUC-KR', '서울', '부산'],
    ['GB18030', '北京', '上海'],
    ['Shift_JIS', 'とうきょう', 'さいたま'],
  ])('guesses %s, and says so', async (encoding, ...names) => {
    const { ids, report } = await openFile('t.csv', iconv.encode(table(...names), encoding));
    expect(ids).toEqual(names);
    expect(report).toContain(`read as ${encoding}`);
  });

  it('takes the encoding that it is given', async () => {
    const { ids, notices } = await openFile('t.csv', iconv.encode(table('서울', '부산'), 'cp949'), {
      encoding: 'cp949',
    });
    expect([ids, notices]).toEqual([['서울', '부산'], []]);
    await expect(openFile('t.csv', table('a', 'b'), { encoding: 'runes' })).rejects.toThrow('no encoding "runes"');
  });

  it('takes the encoding that XML declares', async () => {
    const xml = '<?xml version="1.0" encoding="KOI8-R"?><graphml><graph><node id="дуб"/></graph></graphml>';
    expect((await openFile('g.graphml', iconv.encode(xml, 'koi8-r'))).ids).toEqual(['дуб']);
  });

  it('notices a legacy letter far into a file, also after UTF-8', async () => {
    for (const first of ['a', 'Åre']) {
      const bytes = Buffer.concat([Buffer.from(table(first, 'b') + FILLER), Buffer.from('Zürich,b\n', 'latin1')]);
      const { ids, report } = await openFile('t.csv', bytes);
      expect([ids[0], ids.at(-1)]).toEqual([first, 'Zürich']);
      expect(report).toMatch(/windows-1252/);
    }
  });

  it.each(['utf-8', 'utf-16le'])('keeps characters of %s whole across chunks', async (encoding) => {
    const { ids, notices } = await openFile(
      't.csv',
      Buffer.from(`\ufeffsource,target\n${'🌳€,é🌳\n'.repeat(70_000)}`, encoding),
    );
    expect([ids, notices]).toEqual([['🌳€', 'é🌳'], []]);
  });

  it.each(['\n', '\r\n', '\r', '\r\r\n'])('counts lines that end in %j', async (ending) => {
    const lines = ['3 1', '', '3', '2'];
    expect((await openFile('g.graph', lines.join(ending))).ends).toEqual(['2 -- 3']);
    await expect(openFile('t.csv', ['from,to', 'a,b', 'a,b,c'].join(ending))).rejects.toThrow('line 3:');
  });

  it.each([
    ['', 'the file is empty'],
    ['\ufeff \n', 'the file is empty'],
    [Buffer.from(Array.from({ length: 600 }, (_, i) => (i * 37) % 256)), 'binary data'],
  ])('refuses what is no text (%#)', async (content, message) => {
    await expect(openFile('t.csv', content)).rejects.toThrow(message);
  });
});
