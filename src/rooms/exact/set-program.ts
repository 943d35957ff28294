import type { ModelData } from 'highs';
import { groupBy } from '../../support/group-by';
import { FIRST_WISH, NOWHERE, SCORE } from '../problem/levels';
import type { Part } from '../problem/part';
import { ANY_GROUP } from '../problem/room-list';
import { peopleOf, type Sets } from './sets';

/** A column's coefficients by row. */
type Entries = [row: number, coefficient: number][];

/**
 * A way to go on filling a room: the flow through it counts the rooms that do so.
 * `from` and `to` are the rows of the nodes that it joins, and `slot` is the row of the sets that it takes.
 */
export interface Arc {
  readonly from: number;
  /** Undefined if the room is closed here, and takes no set. */
  readonly next?: { readonly to: number; readonly slot: number };
}

/** Scores are scaled so that a first wish is at most this, which keeps the program well conditioned. */
const LARGEST_COEFFICIENT = 27_720;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/**
 * Set partitioning: each person is in exactly one chosen set, and the chosen sets' sizes must fill the rooms.
 * Rooms do not appear by name, so there is no symmetry. Each kind of room is a flow through nodes that say how full
 * a room is, and for each size, the sets chosen equal the flow through the arcs of that length:
 *
 *     (rooms of 3 to 4) --3--> (3) --1--> (4) --> closed         the arcs for 4 = 3 + 1
 *
 * The arcs are the first columns of every model, and any selection of the sets follows. Rows 0 to size - 1 are people.
 */
export class SetProgram {
  readonly part: Part;
  readonly sets: Sets;
  readonly arcs: Arc[] = [];
  /** For each kind of room: its rooms, and the row of the node from which they start. */
  readonly sources: { rooms: number[]; row: number }[] = [];
  /** For each set, the row of its size, and of its group or the room that it is placed in. */
  readonly slotOf: Int32Array;
  private readonly bounds: [lower: number, upper: number][] = [];
  /** The rows that hold earlier levels to their best. */
  private readonly limits: { level: number; row: number }[] = [];
  /** For the sets that are in any cut, the rows of those cuts. */
  private readonly cutsOf = new Map<number, number[]>();
  /** The greatest common divisor of the wishes' worths. */
  private readonly scoreStep: number;

  constructor(part: Part, sets: Sets) {
    this.part = part;
    this.sets = sets;
    this.scoreStep = part.links.wish.reduce(gcd, FIRST_WISH);
    for (let person = 0; person < part.size; person++) this.addRow(1, 1);

    // slots[owner][size] is a row. The owner is a room for a placed set, and otherwise -1 - group.
    const slots = new Map<number, number[]>();
    this.slotOf = new Int32Array(sets.count);
    for (let set = 0; set < sets.count; set++) {
      const [from, to] = [sets.start[set], sets.start[set + 1]];
      let owner = -1 - part.groupOf[sets.people[from]];
      for (let at = from; at < to; at++) {
        if (part.placeOf[sets.people[at]] !== NOWHERE) owner = part.placeOf[sets.people[at]];
      }
      const bySize = slots.get(owner) ?? [];
      slots.set(owner, bySize);
      bySize[to - from] ??= this.addRow(0, 0);
      this.slotOf[set] = bySize[to - from];
    }
    for (const rooms of groupBy(part.rooms.keys(), (room) => part.rooms[room].kind).values()) {
      this.addFlow(rooms, slots);
    }
  }

  private addFlow(rooms: number[], slots: Map<number, number[]>): void {
    const { group, least, beds, mayBeEmpty } = this.part.rooms[rooms[0]];
    const source = this.addRow(mayBeEmpty ? 0 : rooms.length, rooms.length);
    this.sources.push({ rooms, row: source });
    for (const user of group === ANY_GROUP ? new Set(this.part.groupOf) : [group]) {
      const unplaced = slots.get(-1 - user) ?? [];
      const nodes = [source];
      for (let filled = 0; filled < nodes.length; filled++) {
        const from = nodes[filled];
        if (from === undefined) continue;
        if (filled >= least) this.arcs.push({ from });
        if (filled > 0 && this.sets.kind === 'rooms') continue;
        // A room that someone is placed in starts with their set.
        const bySize = (filled === 0 && slots.get(rooms[0])) || unplaced;
        for (const [size, slot] of bySize.entries()) {
          if (slot === undefined || filled + size > Math.min(beds, this.part.size)) continue;
          nodes[filled + size] ??= this.addRow(0, 0);
          this.arcs.push({ from, next: { to: nodes[filled + size], slot } });
        }
      }
    }
  }

  private addRow(lower: number, upper: number): number {
    return this.bounds.push([lower, upper]) - 1;
  }

  /** What a level's costs are divided by in the program. */
  scaleOf(level: number): number {
    return level === SCORE ? Math.max(this.scoreStep, FIRST_WISH / LARGEST_COEFFICIENT) : 1;
  }

  /** The objective that a solution must reach to be better than this cost, with a margin for rounding. */
  toBeat(level: number, cost: number): number {
    const step = level === SCORE ? this.scoreStep / this.scaleOf(level) : 1;
    return cost / this.scaleOf(level) - Math.max(0.99 * step, 0.01);
  }

  /** From here on, a level may not be above this. */
  limit(level: number, most: number): void {
    this.limits.push({ level, row: this.addRow(-Infinity, most) });
  }

  /** From here on, these sets may not all be chosen. */
  cut(chosen: readonly number[]): void {
    const row = this.addRow(-Infinity, chosen.length - 1);
    for (const set of chosen) this.cutsOf.set(set, [...(this.cutsOf.get(set) ?? []), row]);
  }

  /** The columns of some sets, in HiGHS's terms, with the costs of one level. */
  columns(level: number, selected: readonly number[], before: Entries[] = []) {
    const { sets } = this;
    const all = before.concat(
      selected.map(
        (set): Entries => [
          ...[...peopleOf(sets, set), this.slotOf[set], ...(this.cutsOf.get(set) ?? [])].map(
            (row): Entries[0] => [row, 1],
          ),
          ...this.limits
            .map(({ level, row }): Entries[0] => [row, sets.costs[level][set]])
            .filter(([, cost]) => cost !== 0),
        ],
      ),
    );
    const starts = [0];
    for (const entries of all) starts.push(starts[starts.length - 1] + entries.length);
    const entries = all.flat();
    const cost = new Float64Array(all.length);
    for (const [at, set] of selected.entries())
      cost[before.length + at] = sets.costs[level][set] / this.scaleOf(level);
    const matrix = {
      format: 'csc' as const,
      numCols: all.length,
      numRows: this.bounds.length,
      starts: Int32Array.from(starts),
      indices: Int32Array.from(entries, ([row]) => row),
      values: Float64Array.from(entries, ([, coefficient]) => coefficient),
    };
    // No column has an upper bound of its own, so at the optimum none has a negative reduced cost.
    return {
      cost,
      lower: new Float64Array(all.length),
      upper: new Float64Array(all.length).fill(Infinity),
      matrix,
    };
  }

  /** The linear program on the arcs and some of the sets. */
  model(level: number, selected: readonly number[]): ModelData {
    const arcs = this.arcs.map(({ from, next }): Entries => {
      return next
        ? [
            [from, 1],
            [next.to, -1],
            [next.slot, -1],
          ]
        : [[from, 1]];
    });
    const { cost, lower, upper, matrix } = this.columns(level, selected, arcs);
    return {
      numCols: matrix.numCols,
      numRows: matrix.numRows,
      colCost: cost,
      colLower: lower,
      colUpper: upper,
      rowLower: this.bounds.map(([least]) => least),
      rowUpper: this.bounds.map(([, most]) => most),
      matrix,
    };
  }

  /** Fills `reduced` with each set's cost less the dual values of its rows. */
  price(level: number, duals: Float64Array, reduced: Float64Array): void {
    const { start, people, costs, count } = this.sets;
    const scale = this.scaleOf(level);
    for (let set = 0; set < count; set++) {
      let cost = costs[level][set] / scale - duals[this.slotOf[set]];
      for (let at = start[set]; at < start[set + 1]; at++) cost -= duals[people[at]];
      reduced[set] = cost;
    }
    for (const limit of this.limits) {
      const dual = duals[limit.row];
      if (dual !== 0) for (let set = 0; set < count; set++) reduced[set] -= dual * costs[limit.level][set];
    }
    for (const [set, rows] of this.cutsOf) for (const row of rows) reduced[set] -= duals[row];
  }
}
