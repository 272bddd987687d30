import { LINE_HEIGHT, type MeasureText } from './label';

/** A text set in lines. */
export interface Block {
  text: string;
  lines: string[];
  size: number;
  width: number;
  height: number;
}

/** Past this many characters, a text is no longer a name, and is cut. */
export const LONGEST_TEXT = 200;
/** In font sizes. A text is wrapped at the usual width, or wider where that would take more than the usual lines. */
const WIDTH = { narrow: 7, usual: 13, most: 22 };
const USUAL_LINES = 3;
const MOST_REMEMBERED = 3000;
/**
 * A line may end after a space or a joining mark, and anywhere in the scripts that are written without spaces. It does not
 * start with a mark that stands alone.
 */
const BREAK = /(?<= )(?!\p{P} )|(?<=\p{L}[-_/])(?=\p{L})|(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])(?=\p{L})/u;

const remembered = new WeakMap<MeasureText, Map<string, Block[]>>();

/** The ways to set a text, the best first: at the usual width, in one line if that is not too long, and narrow. */
export function blocksOf(text: string, size: number, measure: MeasureText): Block[] {
  const known = remembered.get(measure) ?? new Map<string, Block[]>();
  remembered.set(measure, known);
  const key = `${size} ${text}`;
  let blocks = known.get(key);
  if (blocks) return blocks;
  if (known.size === MOST_REMEMBERED) known.clear();
  known.set(key, (blocks = setText(text, size, measure)));
  return blocks;
}

function setText(text: string, size: number, measure: MeasureText): Block[] {
  const widthOf = (part: string): number => measure(part.trim(), size);
  const whole = widthOf(text);
  const blockOf = (lines: string[]): Block => {
    const width = Math.max(...lines.map(widthOf));
    return { text, lines, size, width, height: lines.length * LINE_HEIGHT * size };
  };
  if (whole <= WIDTH.narrow * size) return [blockOf([text])];
  const most = WIDTH.most * size;
  const words = text.split(BREAK).flatMap((word) => (widthOf(word) > most ? lettersOf(word) : word));
  const usual = evenLines(words, Math.min(most, Math.max(WIDTH.usual * size, (1.2 * whole) / USUAL_LINES)), widthOf);
  const ways = [usual];
  if (usual.length > 1 && whole <= most) ways.push([text]);
  const narrow = usual.length < USUAL_LINES ? evenLines(words, (1.35 * whole) / (usual.length + 1), widthOf) : usual;
  if (narrow.length === usual.length + 1) ways.push(narrow);
  return ways.map(blockOf);
}

function lettersOf(word: string): string[] {
  return Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment);
}

/** As few lines as the width allows, and about equally long. */
function evenLines(words: string[], width: number, widthOf: (text: string) => number): string[] {
  const fewest = fill(words, width, widthOf);
  const even = widthOf(words.join('')) / fewest.length;
  for (let tried = even; fewest.length > 1 && tried < width; tried *= 1.1) {
    const lines = fill(words, tried, widthOf);
    if (lines.length === fewest.length) return lines;
  }
  return fewest;
}

function fill(words: string[], width: number, widthOf: (text: string) => number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of words) {
    if (line !== '' && widthOf(line + word) > width) {
      lines.push(line.trim());
      line = '';
    }
    line += word;
  }
  return [...lines, line.trim()];
}
