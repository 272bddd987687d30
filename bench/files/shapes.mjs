// The text of large files, laid out as the programs that usually write each format do.

const EDGES_PER_NODE = 3;

function scramble(value) {
  const bits = Math.imul(value ^ (value >>> 15), 0x85ebca6b);
  return Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35) >>> 0;
}

function nodeAt(id) {
  const coordinate = (salt) => ((scramble(2 * id + salt) % 2e7) / 1e4 - 1000).toFixed(4);
  const group = scramble(id) % 40;
  const size = (4 + (id % 97) / 4).toFixed(2);
  return { id, label: `Place ${scramble(id).toString(36)}`, group, size, x: coordinate(0), y: coordinate(1) };
}

/** Targets are all over the graph, which is the worst case for looking ids up. */
function edgeAt(id, nodeCount) {
  const weight = (1 + (id % 19) / 2).toFixed(1);
  return { id, source: Math.floor(id / EDGES_PER_NODE), target: scramble(id + 1) % nodeCount, weight };
}

export const SHAPES = {
  edges: { edge: ({ source, target }) => `${source} ${target}\n` },
  gexf: {
    start: `<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
  <graph defaultedgetype="directed" mode="static">
    <attributes class="node"><attribute id="modularity_class" title="Modularity Class" type="integer"/></attributes>
    <nodes>\n`,
    node: ({ id, label, group, size, x, y }) => `      <node id="n${id}" label="${label}">
        <attvalues>
          <attvalue for="modularity_class" value="${group}"></attvalue>
        </attvalues>
        <viz:size value="${size}"></viz:size>
        <viz:position x="${x}" y="${y}" z="0.0"></viz:position>
        <viz:color r="${6 * group}" g="91" b="245"></viz:color>
      </node>\n`,
    middle: '    </nodes>\n    <edges>\n',
    edge: ({ id, source, target, weight }) =>
      `      <edge id="e${id}" source="n${source}" target="n${target}" weight="${weight}">\n      </edge>\n`,
    end: '    </edges>\n  </graph>\n</gexf>\n',
  },
  graphml: {
    start: `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="group" for="node" attr.name="group" attr.type="long"/>
  <key id="size" for="node" attr.name="size" attr.type="float"/>
  <key id="x" for="node" attr.name="x" attr.type="float"/>
  <key id="y" for="node" attr.name="y" attr.type="float"/>
  <key id="edge_weight" for="edge" attr.name="weight" attr.type="double"/>
  <graph edgedefault="directed">\n`,
    node: ({ id, ...data }) => {
      const lines = Object.entries(data).map(([key, value]) => `      <data key="${key}">${value}</data>\n`);
      return `    <node id="n${id}">\n${lines.join('')}    </node>\n`;
    },
    edge: ({
      id,
      source,
      target,
      weight,
    }) => `    <edge id="e${id}" source="n${source}" target="n${target}" directed="true">
      <data key="edge_weight">${weight}</data>
    </edge>\n`,
    end: '  </graph>\n</graphml>\n',
  },
  gml: {
    start: 'graph [\n  directed 1\n',
    node: ({ id, label, group }) => `  node [\n    id ${id}\n    label "${label}"\n    group ${group}\n  ]\n`,
    edge: ({ source, target, weight }) =>
      `  edge [\n    source ${source}\n    target ${target}\n    weight ${weight}\n  ]\n`,
    end: ']\n',
  },
  dot: {
    start: 'digraph {\n',
    node: ({ id, label, x, y }) => `  n${id} [label="${label}", pos="${x},${y}"];\n`,
    edge: ({ source, target, weight }) => `  n${source} -> n${target} [weight=${weight}];\n`,
    end: '}\n',
  },
  json: {
    start: '{"directed": true, "nodes": [',
    node: ({ id, label, group }) => `${id ? ', ' : ''}{"label": "${label}", "group": ${group}, "id": "n${id}"}`,
    middle: '], "links": [',
    edge: ({ id, source, target, weight }) =>
      `${id ? ', ' : ''}{"weight": ${weight}, "source": "n${source}", "target": "n${target}"}`,
    end: ']}',
  },
};

export function* piecesOf({ start = '', node, middle = '', edge, end = '' }, nodeCount) {
  yield start;
  for (let id = 0; node && id < nodeCount; id++) yield node(nodeAt(id));
  yield middle;
  for (let id = 0; id < EDGES_PER_NODE * nodeCount; id++) yield edge(edgeAt(id, nodeCount));
  yield end;
}
