import { addPersonCost, type Cost } from './objective';
import type { Part } from './part';

/** How many of each person's wishes are met, as pairs come together and part. */
export class WishCounts {
  readonly met = new Int32Array(this.part.size);

  constructor(private readonly part: Part) {}

  /** Counts the wishes of a link of `person` as met, or as unmet again if `sign` is -1. Adds the change to `cost`. */
  countLink(cost: Cost, person: number, link: number, sign: number): void {
    const { links } = this.part;
    if (links.wish[link] > 0) this.countWish(cost, person, sign);
    if (links.wished[link] > 0) this.countWish(cost, links.other[link], sign);
  }

  private countWish(cost: Cost, person: number, sign: number): void {
    const before = this.met[person];
    this.met[person] = before + sign;
    if (before === 0 || before + sign === 0) addPersonCost(cost, this.part, person, -sign);
  }
}
