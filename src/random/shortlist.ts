const bucketOf = (cost: number, min: number, scale: number) => ((cost - min) * scale) | 0;

/** Keeps the `length` people of lowest cost, out of batches of offers. */
export class Shortlist {
  /** After `trim`, the best so far, by rising cost. */
  readonly people: Int32Array;
  /** The cost of the last one on a full list. */
  costToBeat = Infinity;
  /** costs[i] belongs to people[i], for i below `count`. */
  private readonly costs: Float64Array;
  private count = 0;
  /** Scratch space for sorting: the entries in order of bucket, and where each bucket's next entry goes. */
  private readonly bucketedPeople: Int32Array;
  private readonly bucketedCosts: Float64Array;
  private readonly nextOfBucket: Int32Array;

  /** At most `batch` offers may come between two calls of `trim`. */
  constructor(
    private readonly length: number,
    batch: number,
  ) {
    this.people = new Int32Array(length + batch);
    this.costs = new Float64Array(length + batch);
    this.bucketedPeople = new Int32Array(length + batch);
    this.bucketedCosts = new Float64Array(length + batch);
    this.nextOfBucket = new Int32Array(length + batch + 1);
  }

  clear(): void {
    this.count = 0;
    this.costToBeat = Infinity;
  }

  offer(person: number, cost: number): void {
    if (cost >= this.costToBeat) return;
    this.people[this.count] = person;
    this.costs[this.count++] = cost;
  }

  /** Sorts the list and drops its excess. Costs are spread smoothly, so a bucket sort takes linear time. */
  trim(): void {
    const { people, costs, count, bucketedPeople, bucketedCosts } = this;
    this.spreadIntoBuckets();
    // An insertion sort corrects the order within each bucket.
    for (let entry = 0; entry < count; entry++) {
      const cost = bucketedCosts[entry];
      let place = entry;
      for (; place > 0 && costs[place - 1] > cost; place--) {
        costs[place] = costs[place - 1];
        people[place] = people[place - 1];
      }
      costs[place] = cost;
      people[place] = bucketedPeople[entry];
    }
    if (count < this.length) return;
    this.count = this.length;
    this.costToBeat = costs[this.length - 1];
  }

  /** A counting sort into as many equal ranges of cost as there are entries. */
  private spreadIntoBuckets(): void {
    const { people, costs, count, bucketedPeople, bucketedCosts, nextOfBucket } = this;
    let min = Infinity;
    let max = -Infinity;
    for (let entry = 0; entry < count; entry++) {
      if (costs[entry] < min) min = costs[entry];
      if (costs[entry] > max) max = costs[entry];
    }
    const scale = max > min ? (count - 1) / (max - min) : 0;

    for (let bucket = 0; bucket <= count; bucket++) nextOfBucket[bucket] = 0;
    for (let entry = 0; entry < count; entry++) nextOfBucket[bucketOf(costs[entry], min, scale) + 1]++;
    for (let bucket = 0; bucket < count; bucket++) nextOfBucket[bucket + 1] += nextOfBucket[bucket];
    for (let entry = 0; entry < count; entry++) {
      const place = nextOfBucket[bucketOf(costs[entry], min, scale)]++;
      bucketedPeople[place] = people[entry];
      bucketedCosts[place] = costs[entry];
    }
  }
}
