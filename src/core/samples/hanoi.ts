import { LABEL, type Graph } from '../graph/graph';
import { GraphBuilder } from '../graph/graph-builder';

const PEGS = 'ABC';

/** The states of the Tower of Hanoi, joined by the legal moves. A state's label is the peg of each disc, largest first. */
export function hanoiGraph(discs: number): Graph {
  const builder = new GraphBuilder();
  builder.countNodes(3 ** discs, 1);
  for (let state = 0; state < 3 ** discs; state++) {
    const pegs = Array.from({ length: discs }, (_, disc) => Math.floor(state / 3 ** disc) % 3);
    const letters = pegs.map((peg) => PEGS[peg]).reverse();
    builder.nodes.column(LABEL).set(state, letters.join(''));
    builder.nodes.column('largest disc on', 'text').set(state, letters[0]);
    builder.nodes.column('moves from the start', 'integer').set(state, movesToFirstPeg(pegs));
    for (let from = 0; from < 3; from++) {
      const disc = pegs.indexOf(from);
      for (let to = from + 1; to < 3 && disc >= 0; to++) {
        if (pegs.slice(0, disc).includes(to)) continue;
        const move = builder.addEdge(state, state + (to - from) * 3 ** disc);
        builder.edges.column('disc', 'integer').set(move, disc + 1);
      }
    }
  }
  return builder.finish();
}

function movesToFirstPeg(pegs: number[]): number {
  let moves = 0;
  for (let disc = pegs.length - 1, goal = 0; disc >= 0; disc--) {
    if (pegs[disc] === goal) continue;
    moves += 2 ** disc;
    goal = 3 - goal - pegs[disc];
  }
  return moves;
}
