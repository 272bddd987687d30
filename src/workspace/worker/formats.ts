import { OPENABLE_ENDINGS } from '../../formats/readers';
import { OUTPUT_FORMATS } from '../../formats/writers';
import type { Result } from '../protocol';

/** Hosts ask a worker for the lists, and so need not carry every reader and writer themselves. */
export function formats(): { openableEndings: string[]; outputs: Result<'exportFormats'> } {
  const outputs = OUTPUT_FORMATS.map(({ id, name, endings, content, interactive, parameters = {}, estimate }) => {
    return { id, name, ending: endings[0], content, interactive, parameters, estimated: estimate !== undefined };
  });
  return { openableEndings: ['heavytail', ...OPENABLE_ENDINGS], outputs };
}
