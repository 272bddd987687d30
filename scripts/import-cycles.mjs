import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

const RELATIVE_IMPORT = /(?:\bfrom |\bimport ?\(?)'(\.[^']*)'/g;

/** Each source file below the folder, with the paths that it imports. Types count. */
export function importsBelow(folder) {
  const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll(sep, '/'));
  const sources = names.filter((name) => /\.(ts|vue)$/.test(name));
  const known = new Set(sources);
  return sources.flatMap((from) =>
    [...readFileSync(`${folder}/${from}`, 'utf8').matchAll(RELATIVE_IMPORT)].flatMap(([, specifier]) => {
      const path = posix.join(posix.dirname(from), specifier);
      const to = [path, `${path}.ts`, `${path}/index.ts`].find((candidate) => known.has(candidate));
      return to ? [{ from, to }] : [];
    }),
  );
}

/** The two entries of one folder between which an import passes. Each is a file or a folder. */
function siblingsOf({ from, to }) {
  const [a, b] = [from.split('/'), to.split('/')];
  const depth = 1 + a.findIndex((part, at) => part !== b[at]);
  return [a, b].map((parts) => parts.slice(0, depth).join('/') + (depth < parts.length ? '/' : ''));
}

/** For each folder that its siblings lead back to, the imports along the shortest such way. */
export function folderCycles(imports) {
  const links = new Map();
  for (const link of imports) {
    const [from, to] = siblingsOf(link);
    links.set(from, (links.get(from) ?? new Map()).set(to, link));
  }
  const cycles = new Map();
  for (const start of [...links.keys()].filter((entry) => entry.endsWith('/'))) {
    const ways = new Map([...links.get(start)].map(([to, link]) => [to, [link]]));
    for (const [entry, way] of ways) {
      for (const [to, link] of links.get(entry) ?? []) if (!ways.has(to)) ways.set(to, [...way, link]);
    }
    const cycle = ways.get(start);
    if (cycle) cycles.set(String(cycle.map(({ from }) => from).sort()), cycle);
  }
  return [...cycles.values()];
}
