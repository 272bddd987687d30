import { WEIGHT } from '../../core/graph/graph';
import { take, type Entries, type Structured } from '../records/structured';

const END_KEYS = [
  ['source', 'target'],
  ['from', 'to'],
  ['startNode', 'endNode'],
  ['start', 'end'],
  ['fromId', 'toId'],
  ['source_id', 'target_id'],
  ['src', 'dst'],
  ['Source', 'Target'],
  ['SOURCE', 'TARGET'],
];
const ID_KEYS = ['id', 'key', 'Id', 'ID', '_id', 'identity'];
/** Where graphology, Cytoscape, Neo4j and the JSON Graph Format keep attributes. */
const ATTRIBUTE_KEYS = ['attributes', 'data', 'properties', 'metadata'];
const CYTOSCAPE_STATE = ['group', 'selected', 'selectable', 'removed', 'locked', 'grabbable', 'pannable'];

/**
 * Cytoscape keeps even the id and the ends under `data`. This lifts them to where the other dialects have them, and
 * returns whether the record is of that kind.
 */
export function liftData(record: Entries): boolean {
  const data = record.get('data');
  if (!(data instanceof Map) || hasId(record) || hasEnds(record)) return false;
  for (const key of hasEnds(data) ? ['id', 'source', 'target'] : ['id']) {
    if (data.has(key)) record.set(key, take(data, key) ?? null);
  }
  for (const key of CYTOSCAPE_STATE) record.delete(key);
  return true;
}

function endKeysOf(record: Entries): string[] | undefined {
  return END_KEYS.find(([source, target]) => record.has(source) && record.has(target));
}

export function hasEnds(record: Entries): boolean {
  return endKeysOf(record) !== undefined;
}

export function hasId(record: Entries): boolean {
  return ID_KEYS.some((key) => record.has(key));
}

/** An end may be a whole node, as in Neo4j's export and in D3's links once a simulation has run. */
export function takeEnds(record: Entries): (Structured | undefined)[] {
  return (endKeysOf(record) ?? END_KEYS[0]).map((key) => {
    const end = take(record, key);
    return end instanceof Map ? (takeId(end) ?? end.get('index') ?? end.get('name')) : end;
  });
}

export function takeId(record: Entries): Structured | undefined {
  const key = ID_KEYS.find((candidate) => record.has(candidate));
  return key === undefined ? undefined : take(record, key);
}

/** VOSviewer's item has objects of weights and of scores, and its link a strength. These get the names of its map files. */
export function liftVosViewer(record: Entries): void {
  if (record.has('strength') && !record.has(WEIGHT)) record.set(WEIGHT, take(record, 'strength')!);
  for (const group of ['weight', 'score']) {
    const values = record.get(`${group}s`);
    if (!(values instanceof Map)) continue;
    record.delete(`${group}s`);
    values.forEach((value, name) => record.set(`${group}<${name}>`, value));
  }
}

/** The record's own entries, then those of the objects in which it keeps attributes. */
export function attributesOf(record: Entries): Entries[] {
  const all = [record];
  for (const key of ATTRIBUTE_KEYS) if (record.get(key) instanceof Map) all.push(take(record, key) as Entries);
  return all;
}
