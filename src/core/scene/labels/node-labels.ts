import type { Stroke } from '../draw/strokes';
import { labelAt } from '../model/label-text';
import { isInView, screenX } from '../view/projection';
import type { View } from '../view/view';
import { FEW_NODES, type LabelCandidates } from './candidates';
import { overlap, type MeasureText, type Rect, type Slot } from './label';
import { BELOW, boxAt, GAP, LEFT, RIGHT, slotsAround } from './label-slots';
import type { LabelSpace, Spot } from './label-space';
import { blocksOf, LONGEST_TEXT, type Block } from './wrap';

interface Choice {
  slot: Slot;
  block: Block;
  cost: number;
}

const TEXT_SIZE = { usual: 12, large: 14, focus: 17 };
/** Other labels keep this far from a focus and its name. */
const FOCUS_CLEARANCE = 6;
const ROOM_FOR_FOCUS_SIZE = 680;
const LARGE_NODE = 1.6;
/** Each label of a crowd has this many square pixels to itself, and fewer in a crowd that is not full. */
const AREA_PER_LABEL = { name: 20_000, id: 60_000, fullCrowd: 5000, least: 5000 };
/** Labels of a crowd keep this share of the side of that area apart, and those of the more important nodes less. */
const SPACING = 0.3;
/**
 * In a crowd only the first nodes are labelled, or minor ones would be named for having room: a share of those in view,
 * and of these no more than a few for each label that the view may hold.
 */
const NOTABLE = { share: 0.2, perLabel: 3, least: 100 };
/** The first nodes are labelled even across lesser ones: this share of those in view, within bounds. */
const LEADING = { share: 0.06, least: 3, most: 12 };
/** What the label of any other node may cost; see `LabelSpace.costOf`. In a crowd it may hide much smaller nodes. */
const MOST_COST = { few: 0.49, crowd: 0.85 };
const COST = { edge: 0.1, otherWrapping: 0.05, corner: 0.04, stacked: 0.12 };
const STUB = { distance: 9, size: 4 };

/** Labels the candidates in turn, each where it hides least. */
export class NodeLabeller {
  /** How many of the first candidates are labelled even across lesser nodes. */
  readonly leading: number;
  private readonly crowded: boolean;
  private readonly spacing: number;
  private readonly end: number;
  private readonly stubs: Map<number, Rect[]>;
  private quota: number;
  private next = 0;

  constructor(
    private readonly view: View,
    private readonly candidates: LabelCandidates,
    private readonly space: LabelSpace,
    private readonly measure: MeasureText,
    strokes: readonly Stroke[],
  ) {
    const { nodesInView, scene } = view;
    const { required, wanted, centre, nodes } = candidates;
    const { name, id, fullCrowd } = AREA_PER_LABEL;
    const amount = scene.labelling?.amount ?? 1;
    const usual = (scene.nodes.labels.column ? name : id) * Math.min(1, Math.sqrt(nodesInView / fullCrowd));
    this.crowded = nodesInView > FEW_NODES;
    const few =
      amount < 1 ? amount * Math.min(nodesInView, (view.width * view.height) / AREA_PER_LABEL.least) : Infinity;
    this.quota = this.crowded ? (amount * view.width * view.height) / usual : few;
    this.spacing = this.crowded ? (SPACING * Math.sqrt(usual)) / Math.max(1, amount) : 0;
    const notable = Math.min(
      NOTABLE.share * amount * nodesInView,
      Math.max(NOTABLE.least, NOTABLE.perLabel * this.quota),
    );
    this.end = Math.min(nodes.length, this.crowded ? wanted + notable : Infinity);
    const leading = Math.min(LEADING.most, Math.max(LEADING.least, Math.round(LEADING.share * nodesInView)));
    const seen = space.spots.slice(required).filter((spot) => !space.isUnderControl(spot));
    this.leading =
      centre === undefined ? (seen[Math.round(leading * Math.max(1, amount))]?.rank ?? nodes.length) : required;
    this.stubs = edgeStubsOf(view, strokes);
  }

  /** Goes on with the candidates before that rank. */
  labelUpTo(rank: number): void {
    for (; this.next < Math.min(rank, this.end); this.next++) {
      const spot = this.space.spots[this.next];
      const thinned = spot.rank >= this.candidates.wanted;
      if (thinned && this.quota <= 0) return;
      const choice = this.mayLabel(spot, thinned) ? this.choose(spot) : undefined;
      if (!choice) continue;
      this.space.place(choice.slot, choice.block, { node: spot.node }, spot);
      if (spot.node === this.candidates.centre)
        for (const box of [spot, choice.slot]) this.space.reserve(box, FOCUS_CLEARANCE);
      if (thinned) this.quota--;
    }
  }

  private mayLabel(spot: Spot, thinned: boolean): boolean {
    if (!isInView(this.view, spot.node)) return false;
    if (spot.rank < this.candidates.required) return true;
    if (spot.covered || this.space.isUnderControl(spot)) return false;
    const spacing = this.spacing * Math.min(1, (2 * spot.rank) / this.end);
    const spaced = this.crowded && thinned && spot.rank >= this.leading;
    return !this.space.isNearLabel(spot, spaced ? spacing : -1 - (spot.right - spot.left) / 4);
  }

  private choose(spot: Spot): Choice | undefined {
    const { labels, sizes } = this.view.scene.nodes;
    const { centre, required } = this.candidates;
    const text = labelAt(labels, spot.node, LONGEST_TEXT);
    if (text === '') return undefined;
    const large = !this.crowded && centre === undefined && sizes[spot.node] >= LARGE_NODE;
    const roomy = Math.min(this.view.width, this.view.height) >= ROOM_FOR_FOCUS_SIZE;
    const size =
      spot.node === centre ? (roomy ? TEXT_SIZE.focus : TEXT_SIZE.large) : large ? TEXT_SIZE.large : TEXT_SIZE.usual;
    const blocks = blocksOf(text, size * (this.view.scene.labelling?.scale ?? 1), this.measure);
    const choice = centre === undefined ? this.cheapest(spot, blocks) : this.outward(spot, blocks, centre);
    const most = this.crowded && centre === undefined ? MOST_COST.crowd : MOST_COST.few;
    if (spot.rank < required) return choice ?? this.anywhere(spot, blocks[0]);
    return choice && choice.cost <= (spot.rank < this.leading ? Number.MAX_VALUE : most) ? choice : undefined;
  }

  /** A focus has its name below it. A neighbour's is on its far side, in one line, which leaves room for the next. */
  private outward(spot: Spot, blocks: Block[], centre: number): Choice | undefined {
    const isCentre = spot.node === centre;
    const side = isCentre ? BELOW : screenX(this.view, spot.node) < screenX(this.view, centre) ? LEFT : RIGHT;
    const ways = (isCentre ? blocks : [...blocks].sort((a, b) => a.height - b.height))
      .map((block) => ({ block, slot: slotsAround(spot, block)[side], cost: 0 }))
      .filter(({ slot }) => this.space.costOf(slot, spot) <= MOST_COST.few);
    const choice = ways.find(({ slot, block }) => this.space.isFree(slot, block));
    // A label that is squeezed in elsewhere would break the order of the ring.
    const displaced = ways.some(({ slot, block }) => this.space.meetsLabel(slot, block));
    return choice ?? (displaced ? undefined : this.cheapest(spot, blocks));
  }

  private cheapest(spot: Spot, blocks: Block[]): Choice | undefined {
    const stubs = this.stubs.get(spot.node) ?? [];
    let best: Choice | undefined;
    let lowest = Infinity;
    for (const block of blocks) {
      for (const [side, slot] of slotsAround(spot, block).entries()) {
        const flaws = (block === blocks[0] ? 0 : COST.otherWrapping) + (side > BELOW ? COST.corner : 0);
        if (flaws >= lowest || !this.space.isFree(slot, block)) continue;
        const cost = this.space.costOf(slot, spot);
        if (cost + flaws >= lowest) continue;
        const stacked = this.space.isNearLabel(slot, GAP) ? COST.stacked : 0;
        const total =
          cost + flaws + stacked + COST.edge * Math.min(2, stubs.filter((stub) => overlap(slot, stub, 1)).length);
        if (total < lowest) [best, lowest] = [{ slot, block, cost }, total];
      }
    }
    return best;
  }

  /** Across any node, and moved along to stay in view, but still across no other label. */
  private anywhere(spot: Spot, block: Block): Choice | undefined {
    const rightmost = this.view.width - GAP - block.width;
    const slot = slotsAround(spot, block)
      .map(({ left, top, anchor }) =>
        boxAt(anchor === 'middle' ? Math.max(GAP, Math.min(rightmost, left)) : left, top, block, anchor),
      )
      .find((box) => this.space.isFree(box, block));
    return slot && { slot, block, cost: 0 };
  }
}

/** For each node, a spot a little way along each of its edges, where an arrow would be. */
function edgeStubsOf(view: View, strokes: readonly Stroke[]): Map<number, Rect[]> {
  const stubs = new Map<number, Rect[]>();
  const add = (node: number, [x, y, towardX, towardY]: number[], distance: number): void => {
    const share = distance / Math.hypot(towardX - x, towardY - y);
    const [left, top] = [x + share * (towardX - x) - STUB.size / 2, y + share * (towardY - y) - STUB.size / 2];
    if (!stubs.has(node)) stubs.set(node, []);
    stubs.get(node)?.push({ left, top, right: left + STUB.size, bottom: top + STUB.size });
  };
  const { ends } = view.scene.edges;
  for (const { edge, path, arrow } of strokes) {
    add(ends[2 * edge], path, STUB.distance);
    add(ends[2 * edge + 1], [...path.slice(-2), ...path.slice(-4, -2)], arrow ? 0 : STUB.distance);
  }
  return stubs;
}
