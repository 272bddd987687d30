import { checkLimit, LIMITS } from '../../core/graph/limits';
import { atLine } from '../line-error';

/** For formats whose lines are not rows of cells. An `InputError` that `visit` throws is given the line. */
export async function scanLines(
  chunks: AsyncIterable<Uint8Array>,
  visit: (text: string, line: number) => void,
): Promise<void> {
  const decoder = new TextDecoder();
  let line = 1;
  let unfinished = '';
  const take = (text: string): void => {
    try {
      checkLimit('lineBytes', text.length);
      visit(text.endsWith('\r') ? text.replace(/\r{1,2}$/, '') : text, line);
    } catch (error) {
      throw atLine(error, line);
    }
    line++;
  };
  for await (const chunk of chunks) {
    const lines = decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    lines.forEach(take);
    if (unfinished.length > LIMITS.lineBytes) take(unfinished);
  }
  if (unfinished !== '') take(unfinished);
}
