import { describe, expect, test } from 'vitest';
import { applyFilters } from '../../../src/core/analysis/apply-filters';
import { sortOrder } from '../../../src/core/analysis/sort-order';
import { ColumnBuilder } from '../../../src/core/graph/column-builder';
import { parseDate } from '../../../src/core/time/date-text';
import { withTimeRecognised } from '../../../src/core/time/recognise-times';
import { asTime, instantsOf, rangeValueOf } from '../../../src/core/time/time-column';
import { timeText } from '../../../src/core/time/time-format';

function written(name, texts, type = undefined) {
  const builder = new ColumnBuilder(name, type);
  texts.forEach((text, row) => text !== null && builder.setText(row, String(text)));
  return builder.finish(texts.length);
}

test.each([
  ['2004-05-31', '2004-05-31T00:00:00Z'],
  ['2004/5/3 7:05', '2004-05-03T07:05:00Z'],
  ['2004-05', '2004-05-01T00:00:00Z'],
  ['2004-05-31T23:30:15.250-02:30', '2004-06-01T02:00:15.250Z'],
  ['2004-05-31 10:00:00+00', '2004-05-31T10:00:00Z'],
  ['2004-05-31 10:00:00 UTC', '2004-05-31T10:00:00Z'],
  ['20040531T101500Z', '2004-05-31T10:15:00Z'],
  ['0044-03-15', '0044-03-15T00:00:00Z'],
  ['2000-02-29', '2000-02-29T00:00:00Z'],
  ['Mon, 14 May 2001 16:39:00 -0700 (PDT)', '2001-05-14T23:39:00Z'],
  ['Wed Oct 10 20:19:24 +0000 2018', '2018-10-10T20:19:24Z'],
  ['September 3rd, 1999 12:05 AM', '1999-09-03T00:05:00Z'],
  ['01-Feb-98', '1998-02-01T00:00:00Z'],
])('%s is %s', (text, iso) => expect(parseDate(text)).toBe(Date.parse(iso)));

test.each([
  '1900-02-29',
  '2004-13-01',
  '2004-04-31',
  '2004-05-31 25:00',
  '2004-05-311',
  '01/05/2004',
  '3 Oaks 2004',
  '',
])('"%s" is no date', (text) => expect(parseDate(text)).toBeNaN());

describe('recognising', () => {
  test.each([
    ['time', [1082040961, 1098777142], 'seconds', '2004-04-15 14:56:01'],
    ['#timestamp', [1289241911.72836, 0], 'seconds', '2010-11-08 18:45:11'],
    ['createdAt', [1082040961000], 'milliseconds', '2004-04-15 14:56:01'],
    ['ts', ['1082040961000000001'], 'nanoseconds', '2004-04-15 14:56:01'],
    ['column 4', [1082040961], 'seconds', '2004-04-15 14:56:01'],
    ['date', [20040531, 20040601], 'digits', '2004-05-31'],
    ['start_date', [38138.416666, 38139], 'serial', '2004-05-31 10:00:00'],
    ['pub_year', [1998, 2004], 'years', '1998'],
    ['timestep', [1, 2], 'steps', '1'],
    ['signed', ['2004-05-31', 'NA', '2004-06-01 10:00', 'unknown'], 'date', '2004-05-31'],
    ['signed', ['01/05/2004', '31/05/2004'], 'day-first', '2004-05-01'],
    ['signed', ['01/05/2004', '05/31/2004'], 'month-first', '2004-01-05'],
    ['signed', ['01.05.2004'], 'day-first', '2004-05-01'],
  ])('%s holding %j is %s', (name, values, format, shown) => {
    const column = withTimeRecognised(written(name, values), true);
    expect(column.time?.format).toBe(format);
    expect(timeText(format, values[0])).toBe(shown);
    expect({ ...column, time: undefined }).toEqual(written(name, values));
  });

  test.each([
    ['user_id', [1082040961, 1098777142]],
    ['npi', [1082040961, 1098777142]],
    ['population', [1411778724, 1380004385]],
    ['time_id', [1082040961]],
    ['candidate', [1082040961]],
    ['start', [155000000, 248000000]],
    ['time', [12, 95]],
    ['time', [31220, 48120]],
    ['years', [3, 40]],
    ['score', [1998, 2004]],
    ['zip', [20040531]],
    ['season', ['2004-05', '2005-06']],
    ['version', ['1.2.10', '2.1.11']],
    ['date', ['soon', 'never', '2004-05-31']],
  ])('%s holding %j is no time', (name, values) => {
    expect(withTimeRecognised(written(name, values), true).time).toBeUndefined();
  });

  test('dates that read either way are reported', () => {
    const notices = [];
    withTimeRecognised(written('signed', ['01/05/2004', '02/05/2004']), true, (text) => notices.push(text));
    expect(notices).toEqual([expect.stringContaining('month first')]);
  });
});

describe('filtering', () => {
  const path = {
    nodeCount: 5,
    edgeCount: 4,
    sources: Uint32Array.of(0, 1, 2, 3),
    targets: Uint32Array.of(1, 2, 3, 4),
    nodeColumns: [],
  };
  const may = { kind: 'time', enabled: true, from: Date.UTC(2004, 4), to: Date.UTC(2004, 5) };
  const dates = asTime(written('sent', ['30/04/2004', '01/05/2004', '01/06/2004', null]), 'day-first');

  test('a window keeps its first instant and not its last, and fades the nodes with no edge in it', () => {
    const seconds = asTime(
      written(
        'sent',
        [...instantsOf(dates)].map((ms) => ms / 1000 || null),
      ),
      'seconds',
    );
    for (const column of [dates, seconds]) {
      const { nodes, edges, faded } = applyFilters({ ...path, edgeColumns: [column] }, [
        { ...may, edges: { at: 'sent' } },
      ]);
      expect([edges, nodes, faded].map((mask) => mask.join(''))).toEqual(['0100', '01100', '10011']);
    }
  });

  test('what lasts is kept while it overlaps the window, with open ends', () => {
    const edgeColumns = [
      asTime(written('start', ['2004-01-01', null, '2004-06-01', null]), 'date'),
      asTime(written('end', [null, '2004-04-30', null, null]), 'date'),
      asTime(written('spells', [null, null, null, '[[null,"2004-01-01"],["2004-07-01",null]]'], 'json'), 'date'),
    ];
    const edges = { start: 'start', end: 'end', spells: 'spells' };
    const during = (span) => applyFilters({ ...path, edgeColumns }, [{ ...may, ...span, edges }]).edges.join('');
    expect(during({})).toBe('1000');
    expect(during({ to: Date.UTC(2004, 7) })).toBe('1011');
  });

  test('dates that are text are ranged and sorted as dates', () => {
    const graph = { ...path, edgeColumns: [dates] };
    const range = { kind: 'range', enabled: true, subject: 'edges', column: 'sent', max: Infinity };
    expect(applyFilters(graph, [{ ...range, min: rangeValueOf(dates, '2004-05') }]).edges.join('')).toBe('0110');
    expect([...sortOrder(graph, 'edges', { column: 'sent' })]).toEqual([0, 1, 2, 3]);
    expect(rangeValueOf(asTime(written('t', [1]), 'seconds'), '2004-04-15T16:56:01+02:00')).toBe(1082040961);
  });
});
