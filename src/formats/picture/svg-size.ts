import { deflateSync } from 'node:zlib';
import { unmonitored } from '../../core/monitor';
import type { PictureInput } from '../../core/scene/picture-options';
import { Bands } from './bands';
import { figureOf } from './figure';
import { layerGroupsOf, type ImageLayer, type MarksLayer } from './figure-layers';
import { COMPRESSION, scanlinesOf } from './png-encoder';
import { elementsOf, svgHead } from './write-svg';

const SAMPLED_SHAPES = 5000;
const SAMPLED_BANDS = 6;
const SAMPLED_ROWS = 12;
const BASE64_GROWTH = 4 / 3;

/** About how large the SVG will be, from a sample of its shapes and of its images' rows. */
export function estimateSvgBytes(picture: PictureInput): number {
  const figure = figureOf(picture);
  const sizes = layerGroupsOf(figure, picture.options.edges)
    .flatMap(({ layers }) => layers)
    .map((layer) => ('marks' in layer ? shapeBytes(layer) : imageBytes(layer, figure.ratio)));
  return Math.round(sizes.reduce((sum, size) => sum + size, Buffer.byteLength(svgHead(figure))));
}

function shapeBytes(layer: MarksLayer): number {
  let [bytes, sampled] = [0, 0];
  for (const element of elementsOf(layer, unmonitored)) {
    bytes += element.length;
    if (++sampled === SAMPLED_SHAPES) return (bytes * layer.count) / sampled;
  }
  return bytes;
}

function imageBytes(layer: ImageLayer, ratio: number): number {
  const bands = new Bands(layer.view, ratio, SAMPLED_ROWS);
  const sample = Array.from({ length: SAMPLED_BANDS }, (_, band) =>
    bands.draw(layer, Math.floor(((band + 0.5) / SAMPLED_BANDS) * (bands.height - bands.rows))),
  );
  const packed = deflateSync(Buffer.concat([...scanlinesOf(sample, bands.width)]), COMPRESSION);
  return (BASE64_GROWTH * packed.length * bands.height) / (SAMPLED_BANDS * bands.rows);
}
