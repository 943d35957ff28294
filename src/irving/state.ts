import { errorOf, type RoommatesError } from '../support/error';

/** Who is semiengaged to whom. Phase 1 initialises it, so one state serves any number of instances. */
export class IrvingState {
  /** The paper's leftperson: whom each person proposes to. Once phase 2 ends, this is the stable partition. */
  readonly first = new Int32Array(this.size);
  /** The paper's rightperson: whose proposal each person holds. After phase 1, the inverse of `first`. */
  readonly holder = new Int32Array(this.size);
  /** The paper's secondperson: the next one after `first` who would accept, or NOBODY if not yet sought. */
  readonly second = new Int32Array(this.size);
  /** The stack on which phase 2 looks for a rotation. */
  readonly path = new Int32Array(this.size);
  /** Each person's index in `path`, or OFF_PATH, or IN_ODD_CYCLE. */
  readonly place = new Int32Array(this.size);
  proposals = 0;
  rotations = 0;

  constructor(readonly size: number) {}
}

/** For a state that no preference table can lead to. */
export function contradiction(person: number): RoommatesError {
  return errorOf(
    'INVALID_SOURCE',
    `The source contradicts itself: no one table of preferences gives its answers about person ${person}.`,
  );
}
