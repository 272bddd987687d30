// The bundles hold other projects' code and fonts, whose licences ask to travel with them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}

/** `sources` are the paths of all the files that were bundled. */
export function writeLicences(path, sources) {
  const folders = sources.map(
    (source) => PACKAGE_FOLDER.exec(source.replaceAll('\\', '/').replace(/^(\0|\(disabled\):)/, ''))?.[0],
  );
  const notices = new Set([...new Set(folders)].filter(Boolean).map(noticeOf));
  writeFileSync(path, `${[...notices].sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
