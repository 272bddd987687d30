import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors';
import { unmonitored } from '../../../src/core/monitor';
import { figureOf } from '../../../src/formats/picture/figure';
import { previewOf } from '../../../src/formats/picture/preview';
import { writePdf } from '../../../src/formats/picture/write-pdf';
import { writePng } from '../../../src/formats/picture/write-png';
import { drawPdf, elementsOf, hasPoppler, poppler, POPPLER_ADVICE, textsIn } from '../../support/figures';
import { bytesOf, crowd, pngOf, svgOf } from '../../support/pictures';
import { pictureDifference } from '../../support/pixels';
import { numberColumn, plainGraph, scatter, sceneOf, textColumn } from '../../support/scenes';

const NAMES = ['Éponine (office) A-1', 'Αθήνα', 'x -> y'];
const SHAPED = { nodes: { colour: { kind: 'category', column: 'label' }, shape: { column: 'label' } } };

function triangle(
  names = NAMES,
  rules = SHAPED,
  edges = [
    [0, 1],
    [0, 2],
  ],
) {
  const graph = plainGraph(3, edges, { nodeColumns: [textColumn('label', names)] });
  return { scene: sceneOf(graph, rules), positions: Float32Array.of(0, 0, 4, 0, 0, 3) };
}

function countPixels({ width, height, data }, matches) {
  let count = 0;
  for (let at = 0; at < width * height; at++) {
    if (matches(data.subarray(4 * at, 4 * at + 4), at % width, Math.floor(at / width))) count++;
  }
  return count;
}

describe('a figure', () => {
  test('has its title above the view, its caption below and its legend beside it, touching none of it', async () => {
    // From so close by, the graph runs off every side of the view.
    const view = { camera: { x: 50, y: 50, span: 40 }, viewport: { width: 400, height: 300 } };
    const options = { view, width: 800, legend: true, transparent: true, title: 'Title', caption: 'word '.repeat(60) };
    const picture = crowd(400, 1500);
    const { ratio, viewTop } = figureOf({ ...picture, options });
    const png = await pngOf(picture, options);
    const [right, top, bottom] = [400, viewTop, viewTop + 300].map((side) => Math.round(side * ratio));
    const inkIn = (inside) => countPixels(png, (pixel, x, y) => pixel[3] > 0 && inside(x, y));
    const near = (at, side, outward) => outward * (at - side) > 1 && outward * (at - side) < 8 * ratio;
    expect(inkIn((x, y) => near(x, right, 1) && y > top && y < bottom)).toBe(0);
    expect(inkIn((x, y) => near(y, top, -1) || near(y, bottom, 1) || x > png.width - 8 || y > png.height - 8)).toBe(0);
    for (const part of [
      (x, y) => near(x, right, -1) && y > top,
      (x, y) => y < top,
      (x, y) => y > bottom,
      (x) => x > right,
    ])
      expect(inkIn(part)).toBeGreaterThan(200);
    expect(textsIn(await svgOf(picture, options), 'title').join(' ')).toBe(`Title ${options.caption.trim()}`);
  });

  test('holds the loops and bends of its outermost nodes', async () => {
    const edges = [...new Array(12).fill([1, 1]), ...new Array(12).fill([2, 2]), ...new Array(9).fill([0, 1]), [0, 2]];
    const rules = { nodes: { size: { kind: 'fixed', scale: 1 } } };
    const png = await pngOf(triangle(NAMES, rules, edges), { width: 600, transparent: true });
    const atBorder = (x, y) => Math.min(x, y, png.width - 1 - x, png.height - 1 - y) < 2;
    expect(countPixels(png, (pixel, x, y) => pixel[3] > 0 && atBorder(x, y))).toBe(0);
  });

  test('has the labels that the view came with, and not others', async () => {
    const labels = [
      { left: 10, top: 20, right: 60, bottom: 34, anchor: 'start', size: 12, text: 'Mine', lines: ['Mine'], node: 0 },
    ];
    const view = { camera: { x: 2, y: 1, span: 8 }, viewport: { width: 200, height: 200 }, labels };
    const elements = elementsOf(await svgOf(triangle(), { view, width: 400, height: 200 }));
    expect(elements.filter(({ layer }) => layer === 'labels')).toMatchObject([{ text: 'Mine', x: '110' }]);
  });

  test('lists the smaller categories when asked, in columns that fit', async () => {
    const kinds = Array.from({ length: 90 }, (_, node) => `kind ${node}`);
    const graph = plainGraph(90, [], { nodeColumns: [textColumn('kind', kinds)] });
    const picture = {
      ...scatter(90, 0),
      scene: sceneOf(graph, { nodes: { colour: { kind: 'category', column: 'kind' } } }),
    };
    expect(textsIn(await svgOf(picture, { legend: true }), 'legend').at(-1)).toBe('and 78 more');
    const { legend, width, height, ratio } = figureOf({ ...picture, options: { legend: true, fullLegend: true } });
    const named = legend.filter(({ text }) => kinds.includes(text));
    expect(named).toHaveLength(90);
    expect(named.every(({ x, y, size }) => size === 12 && x < width / ratio && y < height / ratio)).toBe(true);
  });

  test('shows the few negative edges among many positive ones', async () => {
    const { edges, positions } = scatter(1000, 8000);
    const redPixelsWith = async (rating) => {
      const graph = plainGraph(1000, edges, {
        edgeColumns: [
          numberColumn(
            'rating',
            edges.map((_, edge) => rating(edge)),
          ),
        ],
      });
      const scene = sceneOf(graph, { edges: { colour: { kind: 'ramp', column: 'rating', palette: 'auto' } } });
      return countPixels(await pngOf({ scene, positions }, { width: 500 }), ([red, , blue]) => red > blue + 25);
    };
    expect(await redPixelsWith((edge) => (edge % 25 === 0 ? -10 : 3))).toBeGreaterThan(0.03 * 500 * 500);
    expect(await redPixelsWith((edge) => (edge === 0 ? -10 : 3))).toBeLessThan(0.003 * 500 * 500);
  });

  test('is previewed as it will be written', async () => {
    const picture = { ...crowd(600, 1500), options: { width: 1400, legend: true, title: 'Title', selection: [3] } };
    const { png, width, height } = await previewOf(picture, { side: 700 }, unmonitored);
    const [small, written] = [PNG.sync.read(Buffer.from(png)), await pngOf(picture, picture.options)];
    expect([small.width, width, height]).toEqual([700, written.width, written.height]);
    expect(pictureDifference(small, written).worst).toBeLessThan(15);
  });

  test('refuses an endless title, and survives a long caption on a tiny page', async () => {
    await expect(pngOf(triangle(), { title: 'x'.repeat(301) })).rejects.toThrow(InputError);
    expect((await pngOf(triangle(), { width: 16, height: 16, legend: true, caption: 'x'.repeat(300) })).width).toBe(16);
  });

  test('says which characters no font has', async () => {
    const noticesFor = async (names) => {
      const notices = [];
      const monitor = { ...unmonitored, notice: (text) => notices.push(text) };
      await bytesOf(writePng, { ...triangle(names), options: { width: 500 } }, monitor);
      return notices;
    };
    // Unicode has not assigned U+0378.
    expect(await noticesFor(['a\u0378b', 'Łódź', 'Москва'])).toEqual([
      expect.stringContaining('characters \u0378 in "a\u0378b"'),
    ]);
    expect(await noticesFor(['Việt Nam', 'Łódź', 'Москва'])).toEqual([]);
  });
});

describe('an SVG', () => {
  test('has halos and texts as two groups, with no text both stroked and filled', async () => {
    const svg = await svgOf(triangle(), {});
    const [halos, labels] = ['halos', 'labels'].map((name) => elementsOf(svg).filter(({ layer }) => layer === name));
    expect(labels.map(({ text }) => text).join(' ')).toContain('Αθήνα');
    expect(halos.map(({ text, x, y }) => [text, x, y])).toEqual(labels.map(({ text, x, y }) => [text, x, y]));
    expect(
      halos.every(({ stroke, fill }) => stroke && !fill) && labels.every(({ stroke, fill }) => fill && !stroke),
    ).toBe(true);
    expect(svg.indexOf('id="halos"')).toBeLessThan(svg.indexOf('id="labels"'));
  });

  test('has the shapes of the nodes', async () => {
    const shapes = elementsOf(await svgOf(triangle(), {})).filter(({ layer }) => layer === 'nodes');
    expect(shapes.map(({ points }) => (points?.split(' ').length ?? 0) / 2).sort()).toEqual([0, 3, 4]);
  });
});

describe.skipIf(!process.env.CI && !hasPoppler())(`a PDF (${POPPLER_ADVICE})`, () => {
  const pdfOf = (picture, options) => bytesOf(writePdf, { ...picture, options });
  const rowsOf = (tool, pdf, flags) =>
    String(poppler(tool, pdf, flags))
      .trim()
      .split('\n')
      .slice(2);

  test('has each text once, to the letter, in embedded fonts, and no image', async () => {
    const pdf = await pdfOf(triangle(), { title: 'Fifty <b>' });
    const text = String(poppler('pdftotext', pdf, [], ['-'])).replace(/\s+/g, ' ');
    expect([...NAMES, 'Fifty <b>'].map((name) => text.split(name).length - 1)).toEqual([1, 1, 1, 1]);
    expect(rowsOf('pdffonts', pdf).length).toBeGreaterThan(0);
    for (const font of rowsOf('pdffonts', pdf)) expect(font).toMatch(/Inter-Medium +CID TrueType +\S+ +yes/);
    expect(rowsOf('pdfimages', pdf, ['-list'])).toEqual([]);
    expect(String(poppler('pdfinfo', pdf))).toMatch(/Title: +Fifty <b>/);
  });

  test.each([
    ['strokes', 150, 300, 0],
    ['a density', 2000, 9000, 1],
  ])('of %s looks like the PNG', async (_, nodeCount, edgeCount, images) => {
    const [picture, options] = [crowd(nodeCount, edgeCount), { width: 800, legend: true, title: 'Title' }];
    const [pdf, png] = [await pdfOf(picture, options), await pngOf(picture, options)];
    const upsideDown = { ...picture, positions: picture.positions.map((value, at) => (at % 2 ? -value : value)) };
    const drawn = drawPdf(pdf, png);
    expect(pictureDifference(drawn, png).mean).toBeLessThan(
      pictureDifference(drawn, await pngOf(upsideDown, options)).mean / 4,
    );
    expect(rowsOf('pdfimages', pdf, ['-list']).filter((row) => / image +\d/.test(row))).toHaveLength(images);
  });
});
