// GEXF 1.2 has no typed lists, and NetworkX cannot read an edge attribute called "key". Other programs go by an
// attribute's title and type, so its id is free to tell our own reader what these really are.

const LIST_ID = /^\d+-(list(string|double|boolean))$/;
const KEY = { id: 'own-key', title: 'key_' };

export interface Declaration {
  readonly id: string;
  readonly title: string;
  readonly type: string;
}

export function forOlderReaders({ id, title, type }: Declaration, isEdge: boolean): Declaration {
  if (isEdge && title === 'key') return { ...KEY, type: type.startsWith('list') ? 'string' : type };
  return type.startsWith('list') ? { id: `${id}-${type}`, title, type: 'string' } : { id, title, type };
}

export function asMeant({ id, title, type }: Declaration): Declaration {
  return { id, title: id === KEY.id ? 'key' : title, type: LIST_ID.exec(id)?.[1] ?? type };
}
