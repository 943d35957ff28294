import { NOBODY } from '../../irving/scanner';
import { blockingEdges, type Graph, otherPrefers, partnerTiersOf, tierOf } from '../graph/graph';
import { EDGES_PER_PERSON } from '../tuning';

/** A matching that can be changed and changed back, and always knows how many pairs block it. */
export class EditableMatching {
  readonly partnerTiers = partnerTiersOf(this.graph, this.partner);
  blocking = blockingEdges(this.graph, this.partnerTiers).length;
  /** How many people have a partner. */
  matched = this.partner.filter((other) => other !== NOBODY).length;
  /** The effort spent so far, in edges looked at. */
  work = 0;
  /** Person, former partner, person, former partner, and so on, since the last `commit`. */
  private readonly trail: number[] = [];

  constructor(
    readonly graph: Graph,
    readonly partner: Int32Array,
  ) {}

  /** Whether the person at the far end of this edge would leave their partner for it. */
  otherPrefers(edge: number): boolean {
    return otherPrefers(this.graph, edge, this.partnerTiers);
  }

  /** Pairs two people, and leaves their former partners unmatched. */
  pair(one: number, two: number): void {
    const { partner } = this;
    for (const left of [partner[one], partner[two]]) if (left !== NOBODY) this.change(left, NOBODY);
    this.change(one, two);
    this.change(two, one);
  }

  /** A point to which `undo` can return. */
  get mark(): number {
    return this.trail.length;
  }

  undo(mark = 0): void {
    const { trail } = this;
    for (; trail.length > mark; trail.length -= 2)
      this.assign(trail[trail.length - 2], trail[trail.length - 1]);
  }

  commit(): void {
    this.trail.length = 0;
  }

  private change(person: number, other: number): void {
    this.trail.push(person, this.partner[person]);
    this.assign(person, other);
  }

  private assign(person: number, other: number): void {
    const { start, tier } = this.graph;
    const before = this.partnerTiers[person];
    const after = tierOf(this.graph, person, other);
    const [better, worse] = before < after ? [before, after] : [after, before];
    // Only the edges between the old tier and the new can start or stop blocking.
    let edge = start[person];
    for (; edge < start[person + 1] && tier[edge] < worse; edge++) {
      if (tier[edge] >= better && this.otherPrefers(edge)) this.blocking += Math.sign(after - before);
    }
    this.work += EDGES_PER_PERSON + edge - start[person];
    this.matched += Number(other !== NOBODY) - Number(this.partner[person] !== NOBODY);
    this.partner[person] = other;
    this.partnerTiers[person] = after;
  }
}
