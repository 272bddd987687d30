// The headers of Neo4j's importer, which Neptune and Memgraph share: `born:int`, `personId:ID(Person)`, `:LABEL`.

export interface TypedName {
  readonly name: string;
  /** In lower case, and empty if none is stated. A list's ends in `[]`. */
  readonly type: string;
  /** Ids need only be unique within their space. */
  readonly idSpace?: string;
}

const TYPED_NAME = /^(.*?):([a-z_]+(?:\[\])?)(?:\(([^()]*)\))?(?:\{.*\})?$/i;
const NAMES_OF_TYPES: Record<string, string> = { label: 'labels', start_id: 'source', end_id: 'target' };

export function isTypedHeader(header: readonly string[]): boolean {
  return header.some((name) => /:(START_|END_)?ID(\(.*\))?(\{.*\})?$|^~id$/.test(name));
}

export function typedName(written: string): TypedName {
  const [, name = written, spelling = '', idSpace] = TYPED_NAME.exec(written.slice(0, 1000)) ?? [];
  const type = spelling.toLowerCase();
  return { name: name || (Object.hasOwn(NAMES_OF_TYPES, type) ? NAMES_OF_TYPES[type] : type), type, idSpace };
}
