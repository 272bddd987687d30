import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';
import type { MeasureText } from '../../core/scene/labels/label';
import { fontOf } from '../../core/scene/labels/paint-labels';
import { SUBSETS } from './font-files';

/** Families of the system that cover what Inter does not. Skia falls back only on families that are named. */
const WIDE_COVERAGE =
  /^(Noto (Sans|Color Emoji)|Source Han Sans|WenQuanYi|DejaVu Sans$|Segoe UI|Microsoft (YaHei|JhengHei)|Yu Gothic|Malgun Gothic|Nirmala UI|Leelawadee UI|PingFang|Hiragino Sans|Apple (Color Emoji|SD Gothic)|Geeza Pro|Arial)/;
/** What may need another font: all but Latin-1, and what is not drawn. */
const UNCOMMON = /[^\0-\xff\s\p{Default_Ignorable_Code_Point}]/gu;
/** No font has it, so it measures as the sign for a missing character does. */
const NO_CHARACTER = '\u{10ffff}';
const PROBE_SIZE = 64;
const MOST_NAMED = 5;

let families: string[] | undefined;
let probe: SKRSContext2D | undefined;
const covered = new Map<string, boolean>();

/** The font in which to set a text. Labels show even on a machine that has no fonts. */
export function fontFor(text: string, size: number): string {
  uncoveredIn(text);
  return fontOf(size, quoted(usedFamilies()));
}

export function labelMeasurer(): MeasureText {
  const context = createCanvas(1, 1).getContext('2d');
  return (text, size) => {
    context.font = fontFor(text, size);
    return context.measureText(text).width;
  };
}

/** A sentence on the characters that no font has, if there are any. */
export function missingFontNotice(texts: readonly string[]): string | undefined {
  const affected = [...new Set(texts)].filter((text) => uncoveredIn(text).length > 0);
  if (affected.length === 0) return undefined;
  const characters = [...new Set(affected.flatMap(uncoveredIn))];
  const named = characters.slice(0, MOST_NAMED).join(' ') + (characters.length > MOST_NAMED ? ' and others' : '');
  const where = affected.length === 1 ? `"${affected[0]}"` : `${affected.length} texts, such as "${affected[0]}"`;
  return `No installed font has the characters ${named} in ${where}, so they come out as boxes here. Install a font that has them, such as one of the Noto family, and start Heavytail again.`;
}

function usedFamilies(): string[] {
  if (families) return families;
  const system = GlobalFonts.families.map((font) => font.family).filter((name) => WIDE_COVERAGE.test(name));
  const own = SUBSETS.map(({ name, url }) => {
    GlobalFonts.register(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'), `Inter ${name}`);
    return `Inter ${name}`;
  });
  const emojiFirst = system.sort((a, b) => Number(b.includes('Emoji')) - Number(a.includes('Emoji')));
  return (families = [...own, ...emojiFirst]);
}

/** Takes into use any installed family that has a character which those in use lack. */
function uncoveredIn(text: string): string[] {
  return (text.match(UNCOMMON) ?? []).filter((character) => {
    if (!covered.has(character)) covered.set(character, findFamilyFor(character));
    return !covered.get(character);
  });
}

function findFamilyFor(character: string): boolean {
  const used = usedFamilies();
  if (canDraw(used, character)) return true;
  const others = GlobalFonts.families.map(({ family }) => family).filter((name) => !used.includes(name));
  const found = canDraw([used[0], ...others], character) && others.find((name) => canDraw([used[0], name], character));
  if (found) used.push(found);
  return Boolean(found);
}

function canDraw(names: readonly string[], character: string): boolean {
  const context = (probe ??= createCanvas(1, 1).getContext('2d'));
  context.font = fontOf(PROBE_SIZE, quoted(names));
  const [drawn, missing] = [character, NO_CHARACTER].map((text) => {
    const box = context.measureText(text);
    return [box.width, box.actualBoundingBoxAscent, box.actualBoundingBoxDescent, box.actualBoundingBoxRight].join();
  });
  return drawn !== missing;
}

function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}
