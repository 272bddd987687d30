import { readDocument, type ReadDocument } from '../../engine/read-document';
import { importOptionsOf, type ImportFlags } from '../flags/import-flags';
import { terminal } from '../terminal/terminal';

export async function readInput(paths: string[], flags: ImportFlags): Promise<ReadDocument> {
  const read = await readDocument(paths, importOptionsOf(flags), terminal);
  read.notices.forEach((notice) => terminal.notice(notice));
  return read;
}
