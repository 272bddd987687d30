// The paper's formulas, written as plainly as possible and with nothing from the product.
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function plainMetrics({ nodeCount, sources, targets }, positions) {
  const nodes = [...Array(nodeCount).keys()];
  const around = nodes.map(() => new Set());
  sources.forEach((source, edge) => {
    if (source === targets[edge]) return;
    around[source].add(targets[edge]);
    around[targets[edge]].add(source);
  });
  const point = (node) => [positions[2 * node], positions[2 * node + 1]];
  const apart = (a, b) => Math.hypot(point(a)[0] - point(b)[0], point(a)[1] - point(b)[1]);
  const hops = nodes.map((source) => {
    const found = new Map([[source, 0]]);
    for (const [node, count] of found)
      for (const next of around[node]) if (!found.has(next)) found.set(next, count + 1);
    found.delete(source);
    return found;
  });

  const ratios = nodes.flatMap((a) => [...hops[a]].map(([b, count]) => apart(a, b) / count));
  const scale = mean(ratios) / mean(ratios.map((ratio) => ratio ** 2));
  const stress =
    (mean(ratios.map((ratio) => (scale * ratio - 1) ** 2)) * ratios.length) / (nodeCount * (nodeCount - 1));

  const keptAt = (node, ring) => {
    const near = [...hops[node].keys()].filter((other) => hops[node].get(other) <= ring);
    const others = nodes.filter((other) => other !== node).sort((a, b) => apart(node, a) - apart(node, b));
    const drawn = others.slice(0, near.length);
    return drawn.filter((other) => near.includes(other)).length / new Set([...near, ...drawn]).size;
  };
  const connected = nodes.filter((node) => around[node].size > 0);

  const edges = nodes.flatMap((a) => [...around[a]].filter((b) => a < b).map((b) => [a, b]));
  const pairs = edges.flatMap((e, i) => edges.slice(0, i).map((f) => [...e, ...f]));
  const separate = pairs.filter((ends) => new Set(ends).size === 4);
  const crossings = separate.filter((ends) => {
    const [[ax, ay], [bx, by], [cx, cy], [dx, dy]] = ends.map(point);
    const determinant = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
    const along = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / determinant;
    const alongOther = ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax)) / determinant;
    return along > 0 && along < 1 && alongOther > 0 && alongOther < 1;
  });

  const angleAt = (node, a, b) =>
    Math.acos((apart(node, a) ** 2 + apart(node, b) ** 2 - apart(a, b) ** 2) / (2 * apart(node, a) * apart(node, b)));
  const evenness = (node) => {
    const angles = [...around[node]].flatMap((a, i, all) => all.slice(0, i).map((b) => angleAt(node, a, b)));
    return Math.min(...angles) / ((2 * Math.PI) / around[node].size);
  };

  return {
    stress,
    np1: mean(connected.map((node) => keptAt(node, 1))),
    np2: mean(connected.map((node) => keptAt(node, 2))),
    crosslessness: 1 - Math.sqrt(crossings.length / separate.length),
    minAngle: mean(nodes.filter((node) => around[node].size > 1).map(evenness)),
    keptByNode: nodes.map((node) => keptAt(node, 1)),
  };
}
