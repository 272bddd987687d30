import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../src/core/graph/limits';
import { gexf } from '../../../src/formats/gexf/format';
import { readInChunks, readText } from './read-text';

const read = (body, prologue = '') => readText(gexf, `${prologue}<gexf><graph>${body}</graph></gexf>`);

describe('GEXF', () => {
  test('reads declared types and defaults, and keeps a long that a double would round', async () => {
    const { nodes } = await read(`<attributes class="node">
      <attribute id="0" title="zip" type="string"/><attribute id="1" title="tweet" type="long"/>
      <attribute id="2" title="frog" type="boolean"><default>true</default></attribute>
      <attribute id="3" title="score" type="double"/><attribute id="4" title="tags" type="liststring"/></attributes>
      <nodes><node id="a"><attvalues><attvalue for="0" value="00501"/><attvalue for="1" value="9007199254740993"/>
        <attvalue for="3" value="-INF"/><attvalue for="4" value="x | y"/></attvalues></node>
      <node id="b"><attvalues><attvalue id="2" value="False"/><attvalue for="3" value="1.5E-4"/>
        <attvalue for="4" value="['it\\'s', &quot;a, b&quot;, c]"/></attvalues></node></nodes>`);
    expect(nodes).toEqual([
      { $id: 'a', zip: '00501', tweet: '9007199254740993', frog: true, score: -Infinity, tags: '["x","y"]' },
      { $id: 'b', frog: false, score: 0.00015, tags: `["it's","a, b","c"]` },
    ]);
  });

  test('reads viz under any prefix, with opacity', async () => {
    const { nodes, edges, notices } = await read(`<nodes>
      <node id="a"><ns0:color r="255" g="0" b="16" a="0.2"/><ns0:position x="1,5" y=" -2 " z="3"/></node>
      <node id="b"><color r="1" g="2" b="3" a="None"/><size value="4"/></node></nodes>
      <edges><edge source="a" target="b"><viz:thickness value="2"/><viz:color hex="#0f0" alpha="0.6"/></edge></edges>`);
    expect(nodes).toEqual([
      { $id: 'a', $colour: '#ff001033', $at: [1.5, -2] },
      { $id: 'b', $colour: '#010203ff', $size: 4 },
    ]);
    expect(edges).toEqual([{ $ends: 'a -- b', $size: 2, $colour: '#00ff0099' }]);
    expect(notices).toEqual(['The z of positions was left out. (Line 2.)']);
  });

  test('keeps mixed directions, loops, repeats and hierarchy, with edges before nodes', async () => {
    const { nodes, edges, notices } = await read(`<edges><edge source="a" target="a" weight="0"/>
      <edge source="a" target="b" type="directed" kind="likes"/><edge source="a" target="b" weight="-2"/></edges>
      <nodes><node id="a"><nodes><node id="b"/></nodes><viz:size value="9"/></node><node id="c" pid="b"/></nodes>`);
    expect(nodes).toEqual([
      { $id: 'a', $size: 9 },
      { $id: 'b', parent: 'a' },
      { $id: 'c', parent: 'b' },
    ]);
    expect(edges).toEqual([
      { $ends: 'a -- a', weight: 0 },
      { $ends: 'a -> b', weight: 1, kind: 'likes' },
      { $ends: 'a -- b', weight: -2 },
    ]);
    expect(notices).toEqual([]);
  });

  test('keeps spells, and reports dynamic values and a repeated node', async () => {
    const { nodes, notices } = await read(`<attributes class="node"><attribute id="p" type="float"/></attributes><nodes>
      <node id="a" start="2001"><attvalues><attvalue for="p" value="1" end="2"/><attvalue for="p" value="5" start="2"/>
      </attvalues><spells><spell start="1"/></spells></node><node id="a" label="A"/></nodes>`);
    expect(nodes).toEqual([{ $id: 'a', start: 2001, p: 5, label: 'A', spells: '[[1,null]]' }]);
    for (const word of [/dynamic values.*2 times/, /declared again/]) expect(notices.join()).toMatch(word);
  });

  test('loses neither of two attributes with one name', async () => {
    const { nodes } = await read(`<attributes class="node"><attribute id="0" title="label" type="string"/>
      <attribute id="1" title="n" type="integer"/><attribute id="2" title="n" type="integer"/></attributes>
      <nodes><node id="a" label="Shown"><attvalues><attvalue for="0" value="spam"/><attvalue for="1" value="1"/>
      <attvalue for="2" value="2"/></attvalues></node></nodes>`);
    expect(nodes).toEqual([{ $id: 'a', label: 'Shown', 'label (2)': 'spam', n: 1, 'n (2)': 2 }]);
  });
});

describe('XML', () => {
  test('passes over comments, instructions and a document type, in any case and with either quote', async () => {
    const prologue = `<?xml version="1.0"?><!-- <svg> --><!DOCTYPE gexf SYSTEM "a>b.dtd" [<!-- ' --><!ENTITY e "<b>">]>`;
    const { nodes } = await read(
      `<NODE Id = 'a' LABEL='say "&#x41;&#10;&lt;"\r\n>'></Node ><!-- <node id="b"/> -->`,
      prologue,
    );
    expect(nodes).toEqual([{ $id: 'a', label: 'say "A\n<" >' }]);
  });

  test.each(['"text"', 'SYSTEM "neighbour.txt"'])('never expands the entity %s', async (definition) => {
    const { refusal } = await read('\n<node id="a" label="&e;"/>', `<!DOCTYPE gexf [<!ENTITY e ${definition}>]>`);
    expect(refusal).toMatch('line 2: &e; is a custom entity');
  });

  test.each([
    ['<nodes>\n<node id="a">\n</nodes>', 'line 3: found </nodes>, but <node> is not closed.'],
    ['\n<node id="a/>\n<node id="b"/>', 'line 3: expected a closing quote'],
    ['<node id=a/>', 'expected a value in quotes, but found "a".'],
    ['<node id="a" label="the "big" one"/>', 'write a " in a value as &quot;'],
    ['\n\n<node label="A"/>', 'line 3: a node has no id.'],
    ['<edge source="a"/>', 'edge number 1 has no target.'],
    ['<node id="&#x110000;"/>', 'is not a character'],
    ['<a>'.repeat(LIMITS.nesting), 'levels of nesting'],
  ])('refuses broken file %# with its line and reason', async (body, message) => {
    expect((await read(body)).refusal).toMatch(message);
  });

  test('refuses every proper start of a file as cut short', async () => {
    const text = '<gexf><!-- c --><graph><node id="a" label=\'&amp;\'><![CDATA[x]]></node></graph></gexf>';
    for (let end = 1; end < text.length; end++) {
      expect((await readText(gexf, text.slice(0, end))).refusal).toMatch('the file ends early');
    }
  });

  test('refuses a value past the limit', async () => {
    const { refusal } = await readInChunks(gexf, `<gexf a="${'x'.repeat(LIMITS.tokenBytes + 1)}`, 1 << 16);
    expect(refusal).toMatch('bytes in one value');
  });
});
