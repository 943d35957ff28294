import { phase1 } from '../../irving/phase1';
import { phase2 } from '../../irving/phase2';
import { NOBODY } from '../../irving/scanner';
import { IrvingState } from '../../irving/state';
import { TableScanner } from '../../sources/table-scanner';
import { type Graph, subgraph, tableOfGraph } from './graph';

/** What phase 1 leaves of strict lists. It has the same stable matchings, and they pair all who have an edge in it. */
export function phase1Graph(graph: Graph): Graph {
  const scanner = new TableScanner(tableOfGraph(graph));
  phase1(new IrvingState(graph.size), scanner);
  return subgraph(graph, (person, edge) => edge - graph.start[person] <= scanner.cut[person]);
}

/** Whether a matching of a phase 1 graph gives a partner to everyone who has an edge, as its stable matchings do. */
export function matchesAllWithEdges({ start }: Graph, partner: Int32Array): boolean {
  return partner.every((other, person) => other !== NOBODY || start[person] === start[person + 1]);
}

/** Keeps a record of every cut that it lowers, so that the search can go back. */
class UndoingScanner extends TableScanner {
  /** Person, former cut, person, former cut, and so on. */
  readonly trail: number[] = [];

  override accept(person: number, target: number): void {
    const before = this.cut[target];
    super.accept(person, target);
    if (this.cut[target] < before) this.trail.push(target, before);
  }

  /** Goes back to when the trail had this length, ready for phase 1 with one list cut short. */
  branch({ mark, person, rank }: Branch): void {
    const { trail } = this;
    const cut = this.cut.slice();
    for (; trail.length > mark; trail.length -= 2) cut[trail[trail.length - 2]] = trail[trail.length - 1];
    trail.push(person, cut[person]);
    cut[person] = rank;
    this.reset();
    this.cut.set(cut);
  }
}

/** A rotation that was eliminated, and the search that remains: `person` keeps the first choice at `rank`. */
interface Branch {
  mark: number;
  person: number;
  rank: number;
}

/**
 * Every stable matching of a phase 1 graph, once each, and `undefined` for each dead end.
 *
 * A stable matching gives either all members of an exposed rotation their first choice, or none of them
 * (Gusfield and Irving 1989, section 4.2). Irving's algorithm follows "none"; "all" is stacked for later. Each
 * step is one run of the algorithm and the stack is never longer than the lists, so the delay is polynomial.
 */
export function* enumerateStable(graph: Graph): Generator<Int32Array | undefined, void> {
  const { size, start } = graph;
  const table = tableOfGraph(graph);
  const scanner = new UndoingScanner(table);
  const state = new IrvingState(size);
  const branches: Branch[] = [];
  const onRotation = ([person]: Int32Array) => {
    const first = state.first[person];
    // `first` holds this person's proposal, so their cut is the entry for this person.
    const rank = table.back[start[first] + scanner.cut[first]];
    branches.push({ mark: scanner.trail.length, person, rank });
  };

  for (;;) {
    const depth = branches.length;
    phase1(state, scanner);
    // Someone who is left unmatched by a shortened list would block with those who were cut off it.
    const solvable =
      matchesAllWithEdges(graph, state.first) && phase2(state, scanner, { verdictOnly: true, onRotation });
    if (!solvable) branches.length = depth;
    yield solvable ? state.first.slice() : undefined;

    const next = branches.pop();
    if (!next) return;
    scanner.branch(next);
  }
}
