import fc from 'fast-check';
import { GraphBuilder } from '../../../src/core/graph/graph-builder';

const AWKWARD = [
  ...'<>&"\'\\,;=[]{}# \t\n\r\0\x07\x1b\x7f\x85\u2028\ufeff\uffff🌳é',
  ']]>',
  '&amp;',
  '_x0007_',
  '&#95;',
  '1.0',
  'NaN',
];
const text = (minLength = 0) =>
  fc.string({
    unit: fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
    minLength,
    maxLength: 5,
  });
const float = (range = {}) => fc.float({ noNaN: true, noDefaultInfinity: true, ...range }).map((value) => value + 0);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 4 });
const rows = (count, arbitrary) => fc.array(arbitrary, { minLength: count, maxLength: count });

const VALUES = {
  text: text(),
  integer: fc.maxSafeInteger(),
  number: fc.double({ noNaN: true }).map((value) => value + 0),
  boolean: fc.boolean(),
  json: fc
    .oneof(fc.array(text()), fc.array(fc.integer()), fc.record({ a: fc.boolean() }))
    .map((value) => JSON.stringify(value)),
};

const column = (count, name, type) =>
  fc.record({ name, type: fc.constant(type), values: rows(count, maybe(VALUES[type])) });

/** Free names start with a tilde, so that none has a meaning of its own. */
function attributes(count, special) {
  const anyName = text().map((name) => `~${name}`);
  const free = fc.constantFrom(...Object.keys(VALUES)).chain((type) => column(count, anyName, type));
  return fc.record({
    columns: fc.uniqueArray(fc.oneof(free, ...special), { selector: ({ name }) => name, maxLength: 5 }),
    colours: rows(count, maybe(fc.integer({ min: 2 ** 24, max: 2 ** 32 - 1 }))),
    sizes: rows(count, maybe(float({ min: 0 }))),
  });
}

function fill(builder, { columns, colours, sizes }) {
  for (const { name, type, values } of columns) {
    const target = builder.column(name, type);
    values.forEach(
      (value, row) => value !== undefined && (type === 'json' ? target.setJson(row, value) : target.set(row, value)),
    );
  }
  colours.forEach((colour, row) => colour && builder.setColour(row, colour));
  sizes.forEach((size, row) => builder.setSize(row, size));
}

function build({ ids, ends, positions, nodes, edges }) {
  const builder = new GraphBuilder();
  for (const id of ids) builder.ids.add(id);
  for (const [source, target, directed] of ends) builder.addEdge(source, target, directed);
  positions.forEach((position, node) => position && builder.setPosition(node, ...position));
  fill(builder.nodes, nodes);
  fill(builder.edges, edges);
  return builder.finish();
}

/** Small drawn graphs with loops, repeats, mixed directions, every type of attribute, gaps, and text meant to hurt. */
export const anyGraph = fc
  .tuple(
    fc.uniqueArray(text(1), { minLength: 2, maxLength: 6 }),
    fc.nat(6),
    fc.constantFrom([true], [false], [true, false]),
  )
  .chain(([ids, edgeCount, directions]) => {
    const node = fc.nat(ids.length - 1);
    const position = fc.tuple(float(), float());
    const named = (name, type, count) => column(count, fc.constant(name), type);
    const weights = fc.record({
      name: fc.constant('weight'),
      type: fc.constant('number'),
      values: rows(edgeCount, VALUES.number),
    });
    return fc.record({
      ids: fc.constant(ids),
      ends: rows(edgeCount, fc.tuple(node, node, fc.constantFrom(...directions))),
      // Two fixed nodes give the drawing an extent, as every real one has.
      positions: rows(ids.length - 2, maybe(position)).map((rest) => [[-1, -1], [1, 1], ...rest]),
      nodes: attributes(ids.length, [named('label', 'text', ids.length), named('id', 'integer', ids.length)]),
      edges: attributes(edgeCount, [named('label', 'text', edgeCount), named('id', 'text', edgeCount), weights]),
    });
  })
  .map(build);
