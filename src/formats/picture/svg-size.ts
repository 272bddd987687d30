import { deflateSync } from 'node:zlib';
import { unmonitored } from '../../core/monitor';
import type { PictureInput } from '../../core/scene/model/picture-options';
import { Bands, type PicturePart } from './bands';
import { figureOf, type Figure } from './figure';
import { COMPRESSION, scanlinesOf } from './png-encoder';
import { svgHead, svgParts, svgTail } from './write-svg';

const SAMPLED_SHAPES = 5000;
const SAMPLED_BANDS = 6;
const SAMPLED_ROWS = 12;
const BASE64_GROWTH = 4 / 3;

/** About how large the SVG will be, from a sample of its shapes and of its images' rows. */
export function estimateSvgBytes(picture: PictureInput): number {
  const figure = figureOf(picture);
  const sizes = svgParts(figure.view, picture.options.edges).map(({ part, embedded, count, shapes }) =>
    embedded ? imageBytes(figure, part) : shapeBytes(shapes, count),
  );
  return Math.round(sizes.reduce((sum, size) => sum + size, Buffer.byteLength(svgHead(figure) + svgTail(figure))));
}

function shapeBytes(shapes: Iterable<string>, count: number): number {
  let [bytes, sampled] = [0, 0];
  for (const shape of shapes) {
    bytes += shape.length;
    if (++sampled === SAMPLED_SHAPES) return (bytes * count) / sampled;
  }
  return bytes;
}

function imageBytes(figure: Figure, part: PicturePart): number {
  const bands = new Bands(figure, unmonitored, SAMPLED_ROWS);
  const tops = Array.from({ length: SAMPLED_BANDS }, (_, band) =>
    Math.floor(((band + 0.5) / SAMPLED_BANDS) * (figure.height - bands.rows)),
  );
  const packed = deflateSync(
    Buffer.concat([
      ...scanlinesOf(
        tops.map((top) => bands.draw(part, top)),
        bands.width,
      ),
    ]),
    COMPRESSION,
  );
  return (BASE64_GROWTH * packed.length * figure.height) / (SAMPLED_BANDS * bands.rows);
}
