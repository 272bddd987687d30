import cyrillic from '@fontsource/inter/files/inter-cyrillic-500-normal.woff2?inline';
import greek from '@fontsource/inter/files/inter-greek-500-normal.woff2?inline';
import latin from '@fontsource/inter/files/inter-latin-500-normal.woff2?inline';
import latinExtended from '@fontsource/inter/files/inter-latin-ext-500-normal.woff2?inline';
import vietnamese from '@fontsource/inter/files/inter-vietnamese-500-normal.woff2?inline';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import type { MeasureText } from '../../core/scene/labels/labels';
import { LABEL_WEIGHT, textMeasurer } from '../../core/scene/labels/paint-labels';

/** Families of the system that cover what Inter does not. Skia falls back only on families that are named. */
const WIDE_COVERAGE =
  /^(Noto (Sans|Color Emoji)|Source Han Sans|WenQuanYi|DejaVu Sans$|Segoe UI|Microsoft (YaHei|JhengHei)|Yu Gothic|Malgun Gothic|Nirmala UI|Leelawadee UI|PingFang|Hiragino Sans|Apple (Color Emoji|SD Gothic)|Geeza Pro|Arial)/;

/** For an SVG, where a browser then sets Latin text as the screen does. */
export const LATIN_FONT_FACE = `@font-face { font-family: Inter; font-weight: ${LABEL_WEIGHT}; src: url(${latin}) }`;

let family: string | undefined;

/** The screen's font, which comes with the program, so that labels show on a machine that has no fonts. */
export function labelFamily(): string {
  if (family) return family;
  const system = GlobalFonts.families.map((font) => font.family).filter((name) => WIDE_COVERAGE.test(name));
  const own = Object.entries({ latin, latinExtended, vietnamese, greek, cyrillic }).map(([subset, url]) => {
    GlobalFonts.register(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'), `Inter ${subset}`);
    return `Inter ${subset}`;
  });
  const emojiFirst = system.sort((a, b) => Number(b.includes('Emoji')) - Number(a.includes('Emoji')));
  return (family = [...own, ...emojiFirst].map((name) => `"${name}"`).join(', '));
}

export function labelMeasurer(): MeasureText {
  return textMeasurer(createCanvas(1, 1).getContext('2d'), labelFamily());
}
