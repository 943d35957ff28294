import { drawLists } from '../../random/models/draw-lists';
import type { CheckedModel } from '../../random/models/model';
import type { RandomGenerator } from '../../random/streams';
import { blankCompleteLists, DenseTable } from '../dense/dense-table';

/** Complete lists from a model, in memory that serves any number of instances. Call `reset` before reading. */
export class ModelTable extends DenseTable {
  constructor(
    size: number,
    private readonly model: CheckedModel,
  ) {
    super(blankCompleteLists(size));
  }

  /** Draws a new instance. */
  reset(random: RandomGenerator): void {
    const { size } = this;
    const { start, other } = this.lists;
    const write = drawLists(this.model, { size, length: Math.max(0, size - 1), random });
    for (let person = 0; person < size; person++) {
      write(person, other.subarray(start[person], start[person + 1]));
      this.rankList(person);
    }
  }
}
