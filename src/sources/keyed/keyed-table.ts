import type { RandomGenerator } from '../../random/streams';
import { checkMemory, SOLVER_BYTES_PER_PERSON } from '../../support/memory';
import { PreferenceTable } from '../preference-table';
import { MAX_SIMD_CELLS } from './constants';
import { type Kernel, Network } from './network';
import { plainKernel } from './plain-kernel';
import { simdKernel } from './simd-kernel';

// All the tables of a thread share one kernel of each kind. No hook or other code of a user runs during a scan.
const plain = /* @__PURE__ */ plainKernel();
let fastest: Kernel | undefined;

/**
 * A random table that is computed and never stored. Each list is a permutation of size - 1 cells. Cell y stands
 * for person y, except that the owner's own cell stands for the last person, who has none.
 */
export class KeyedTable extends PreferenceTable {
  private readonly network = new Network(Math.max(0, this.size - 1));

  /** What a solve takes. The table itself is a few hundred bytes. */
  static bytes(size: number): number {
    return SOLVER_BYTES_PER_PERSON * size;
  }

  /** `maxBytes` is for the solves that bring no limit of their own. */
  constructor(
    size: number,
    random: RandomGenerator,
    private readonly maxBytes?: number,
  ) {
    super(size);
    this.reset(random);
  }

  /** Becomes a new instance. */
  reset(random: RandomGenerator): void {
    this.network.reseed(random);
  }

  override checkMemory(maxBytes = this.maxBytes): void {
    checkMemory(`A source of ${this.size} people`, KeyedTable.bytes(this.size), maxBytes, 'use fewer people');
  }

  listLength(): number {
    return this.size - 1;
  }

  read(person: number, rank: number): void {
    const { cells, ranks } = plain;
    const last = this.size - 1;
    plain.open(this.network, person);

    // Each pass is repeated for as long as it lands on a spare cell of the grid.
    cells[0] = rank;
    do plain.runBackwards(1);
    while (cells[0] >= last);
    const listed = cells[0] === person ? last : cells[0];

    cells[0] = listed;
    ranks[0] = person === last ? listed : person;
    do plain.runForwards(1);
    while (ranks[0] >= last);

    this.foundPerson = listed;
    this.foundRank = ranks[0];
  }

  override seek(person: number, from: number, to: number, cut: Int32Array): number {
    const last = this.size - 1;
    if (person === last) return super.seek(person, from, to, cut);

    fastest ??= simdKernel() ?? plain;
    const kernel = last <= MAX_SIMD_CELLS ? fastest : plain;
    const { cells, ranks } = kernel;
    const { rounds, rows, columnBits } = this.network;
    kernel.open(this.network, person);
    for (let first = from; first < to; first += cells.length) {
      kernel.computeBlock(person, first, rounds, rows, columnBits);
      const lanes = Math.min(cells.length, to - first);
      for (let lane = 0; lane < lanes; lane++) {
        let listed = cells[lane];
        let back = ranks[lane];
        if (listed >= last || back >= last || listed === person) {
          // A spare cell, or the owner's own. `read` overwrites lane 0 only, which we are done with.
          this.read(person, first + lane);
          listed = this.foundPerson;
          back = this.foundRank;
        }
        if (back <= cut[listed]) {
          this.foundPerson = listed;
          this.foundRank = back;
          return first + lane;
        }
      }
    }
    return to;
  }
}
