import { inflateSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { commandFolder } from '../support/command';
import { textsIn } from '../support/figures';

const { attempt, list, read, run, write } = commandFolder();

/** All that a web page holds, unpacked. */
function dataIn(name) {
  const blocks = read(name).matchAll(/<script type="application\/octet-stream">([^<]*)</g);
  return Array.from(blocks, ([, base64]) => inflateSync(Buffer.from(base64, 'base64')).toString('latin1')).join('\n');
}

beforeAll(() => {
  const nodes = [
    { id: 'id-ada', label: 'Ada', team: 'Weavers', pay: 'plenty' },
    { id: 'id-bo', label: 'Bo', team: 'Weavers', pay: 'little' },
    { id: 'id-cy', label: 'Cyprian', team: 'Smugglers', pay: 'unknown' },
  ];
  const links = [
    { source: 'id-ada', target: 'id-bo', note: 'friends' },
    { source: 'id-bo', target: 'id-cy', note: 'debtors' },
  ];
  write('staff.json', JSON.stringify({ nodes, links }));
});

test('a title and a caption reach a picture, and stay in a project until others are given', () => {
  run('layout staff.json -o staff.heavytail --title Staff --caption Below');
  run('convert staff.heavytail -o kept.svg');
  run('convert staff.heavytail -o other.svg --title Other');
  expect(textsIn(read('kept.svg'), 'title')).toEqual(['Staff', 'Below']);
  expect(textsIn(read('other.svg'), 'title')).toEqual(['Other', 'Below']);
  run('convert staff.heavytail -o staff.pdf');
  expect(read('staff.pdf', 'latin1')).toMatch(/^%PDF.*\/Title \(Staff\)/s);
  expect(attempt('convert staff.json -o staff.gexf --title Staff').stderr).toContain('takes no --title');
});

test('a web page holds nothing that the filters hide, and only the attributes asked for', () => {
  const hidden = ['id-cy', 'Cyprian', 'Smugglers', 'unknown'];
  const held = (name) =>
    ['id-ada', 'Ada', 'Weavers', 'plenty', ...hidden].filter((text) => dataIn(name).includes(text));
  run('layout staff.json -o all.html --colour-by team');
  expect(held('all.html')).toHaveLength(8);
  run('layout staff.json -o part.html --colour-by team --keep-nodes team=Weavers');
  expect(held('part.html')).toEqual(['id-ada', 'Ada', 'Weavers', 'plenty']);
  run('layout staff.json -o bare.html --colour-by none --html-attribute none');
  expect(held('bare.html')).toEqual(['id-ada', 'Ada', 'id-cy', 'Cyprian']);
});

test('an attribute that the nodes lack is an error, and leaves no file', () => {
  const { status, stderr } = attempt('layout staff.json -o wrong.html --html-attribute age');
  expect([status, stderr]).toEqual([1, expect.stringContaining('no attribute "age"')]);
  expect(list()).not.toContain('wrong.html');
});
