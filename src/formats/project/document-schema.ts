import * as v from 'valibot';
import { LAYER_STATUSES, type GraphDocument, type LayerOrigin } from '../../core/document/document';
import { faultIn } from '../../core/parameters';
import { PASS_KINDS, PASSES } from '../../core/passes/pass-table';
import { TIME_FORMAT_NAMES } from '../../core/time/time-format';
import { appearanceSchema } from './appearance-schema';
import { columnOrigin } from './column-origin-schema';
import {
  boolean,
  bytes,
  finite,
  floats,
  index,
  indices,
  literal,
  object,
  optional,
  picklist,
  string,
  texts,
  whole,
  words,
} from './schema-parts';

const time = object({
  format: picklist(TIME_FORMAT_NAMES),
  isLifetime: optional(boolean()),
  instants: optional(v.instance(Float64Array)),
  offsets: optional(words),
});

const value = v.union([string(), v.number(), boolean()]);

const anyColumn = { name: string(), time: optional(time), names: optional(v.array(object({ value, name: string() }))) };

const column = v.variant('type', [
  object({
    ...anyColumn,
    type: picklist(['integer', 'number']),
    values: v.instance(Float64Array),
    origin: optional(columnOrigin),
  }),
  object({ ...anyColumn, type: literal('boolean'), values: v.instance(Int8Array) }),
  object({ ...anyColumn, type: picklist(['text', 'json']), codes: v.instance(Int32Array), texts }),
]);

const graph = object({
  nodeCount: index,
  edgeCount: index,
  ids: v.variant('kind', [
    object({ kind: literal('counted'), first: whole }),
    object({ kind: literal('listed'), texts }),
  ]),
  sources: words,
  targets: words,
  directed: v.union([boolean(), bytes]),
  nodeColumns: v.array(column),
  edgeColumns: v.array(column),
  positions: optional(floats),
  exactPositions: optional(v.instance(Float64Array)),
  nodeColours: optional(words),
  edgeColours: optional(words),
  nodeSizes: optional(floats),
  edgeSizes: optional(floats),
});

const forces = object({
  alpha: finite,
  beta: finite,
  gamma: finite,
  locality: v.pipe(finite, v.minValue(0), v.maxValue(1)),
});

/** A pass's parameters are held to its descriptor. */
export const originSchema = v.pipe(
  object({ kind: picklist(['file', ...PASS_KINDS]) }),
  v.rawCheck(({ dataset: { typed, value }, addIssue }) => {
    const message = typed && value.kind !== 'file' && faultIn(PASSES[value.kind].parameters, value);
    if (message) addIssue({ message: message.replace(/\.$/, '') });
  }),
) as v.GenericSchema<unknown, LayerOrigin>;

/** A score may be undefined for a graph, such as stress with no edges, and that must not lock the user out. */
const anyNumber = v.union([v.number(), v.nan()]);
const score = object({ value: anyNumber, standardError: optional(anyNumber) });

export const cameraSchema = object({ x: finite, y: finite, span: finite });

const onColumn = { enabled: boolean(), subject: picklist(['nodes', 'edges']), column: string() };

export const timingSchema = v.partial(v.object({ at: string(), start: string(), end: string(), spells: string() }));

export const filterSchema = v.variant('kind', [
  object({ kind: literal('range'), ...onColumn, min: anyNumber, max: anyNumber }),
  object({
    kind: literal('category'),
    ...onColumn,
    values: v.array(v.nullable(v.union([string(), anyNumber, boolean()]))),
    exclude: boolean(),
  }),
  object({ kind: literal('largest-component'), enabled: boolean() }),
  object({ kind: literal('neighbourhood'), enabled: boolean(), nodes: indices, hops: index }),
  object({
    kind: literal('time'),
    enabled: boolean(),
    from: finite,
    to: finite,
    nodes: optional(timingSchema),
    edges: optional(timingSchema),
  }),
]);

const layerInputs = object({
  weighted: boolean(),
  forces: optional(forces),
  filters: v.array(filterSchema),
  pinned: optional(words),
  start: optional(floats),
  keepsPlaced: optional(boolean()),
});

/** What a layer has had since version 1. */
export const LAYER_FIELDS = {
  id: whole,
  parentId: v.nullable(whole),
  name: string(),
  origin: originSchema,
  positions: floats,
  forces: optional(forces),
  scores: optional(object({ stress: score, np1: score, np2: score, crosslessness: score, minAngle: score })),
};

const layer = object({
  ...LAYER_FIELDS,
  inputs: layerInputs,
  status: picklist(LAYER_STATUSES),
  radius: optional(finite),
});

const derivation = v.variant('kind', [
  object({ kind: literal('collapse'), column: string(), open: v.array(value) }),
  object({ kind: literal('project'), column: v.nullable(string()), value, minShared: index }),
]);

/** The shape of a document. `findInconsistency` checks that its parts agree. */
export const documentSchema = object({
  name: string(),
  graph,
  layers: v.array(layer),
  activeLayerId: v.nullable(whole),
  pinned: indices,
  appearance: appearanceSchema,
  filters: v.array(filterSchema),
  camera: v.nullable(cameraSchema),
  source: optional(
    object({ document: v.lazy((): v.GenericSchema<unknown, GraphDocument> => documentSchema), step: derivation }),
  ),
}) satisfies v.GenericSchema<unknown, GraphDocument>;
