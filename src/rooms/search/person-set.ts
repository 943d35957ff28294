/** A set of people, from which one can be drawn at random. */
export class PersonSet {
  readonly people: number[] = [];
  /** Where each person is in `people`, or -1. */
  private readonly indexOf: Int32Array;

  constructor(size: number) {
    this.indexOf = new Int32Array(size).fill(-1);
  }

  /** Puts a person in or takes them out, in constant time. */
  set(person: number, isIn: boolean): void {
    const { people, indexOf } = this;
    const wasIn = indexOf[person] >= 0;
    if (isIn === wasIn) return;
    if (isIn) indexOf[person] = people.push(person) - 1;
    else {
      const last = people[people.length - 1];
      people[indexOf[person]] = last;
      indexOf[last] = indexOf[person];
      indexOf[person] = -1;
      people.pop();
    }
  }
}
