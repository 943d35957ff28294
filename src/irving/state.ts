import { errorOf, type RoommatesError } from '../support/error';

/** Who is semiengaged to whom. Phase 1 initialises it, so one state serves any number of instances. */
export class IrvingState {
  /** The paper's leftperson: whom each person proposes to. Once phase 2 ends, this is the stable partition. */
  readonly first: Int32Array;
  /** The paper's rightperson: whose proposal each person holds. After phase 1, the inverse of `first`. */
  readonly holder: Int32Array;
  /** The paper's secondperson: the next one after `first` who would accept, or NOBODY if not yet sought. */
  readonly second: Int32Array;
  /** The stack on which phase 2 looks for a rotation. */
  readonly path: Int32Array;
  /** Each person's index in `path`, or OFF_PATH, or IN_ODD_CYCLE. */
  readonly place: Int32Array;
  proposals = 0;
  rotations = 0;

  constructor(readonly size: number) {
    this.first = new Int32Array(size);
    this.holder = new Int32Array(size);
    this.second = new Int32Array(size);
    this.path = new Int32Array(size);
    this.place = new Int32Array(size);
  }
}

/** For a state that no preference table can lead to. */
export function contradiction(person: number): RoommatesError {
  return errorOf(
    'INVALID_SOURCE',
    `The source contradicts itself: no one table of preferences gives its answers about person ${person}.`,
  );
}
