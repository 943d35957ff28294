import { NOBODY } from '../../irving/scanner';
import type { WrittenLists } from '../../preferences/lists';
import { BYTES_PER_ENTRY, listsOfRows, UNLISTED } from '../../preferences/scores';
import { BlockFinder } from '../../sources/scores/block-finder';
import { Marks, type ScoredGroup } from '../../sources/scores/scored-group';
import { memoryLimit } from '../../support/memory';
import type { Graph } from '../graph/graph';
import { graphsOf } from '../graph/group-graphs';
import { MAX_SCORED_EDGES_PER_PERSON, MAX_WHOLE_LIST_ENTRIES, NEAR_ADMIRERS } from '../tuning';
import type { ScoredPartition } from './scored-partition';

// One run of Irving's algorithm on scores costs n^2 calls, and a search needs hundreds of runs. So where the first does
// not settle the question, the searches for lists take over, on a graph that has only a few edges for each person.

const entriesInMemory = ({ options }: ScoredGroup) => memoryLimit(options.maxBytes) / BYTES_PER_ENTRY;

/** The graph with all its edges, if the group is small or its lists are short. */
export function wholeGraph(group: ScoredGroup): Graph | undefined {
  const maxEntries = Math.max(MAX_WHOLE_LIST_ENTRIES, MAX_SCORED_EDGES_PER_PERSON * group.size);
  const lists = listsOfRows(group.scores, Math.min(maxEntries, entriesInMemory(group)));
  return typeof lists === 'number' ? undefined : graphsOf({ ...group.options, lists })[0];
}

/**
 * The edges that a matching near the stable partition is likely to need, with those of the partition and of `partner`.
 * Each list is cut at the NEAR_ADMIRERS-th person who would accept its owner in the partition, and an edge is kept if it
 * is within both cuts. If everyone in a matching has a partner within their cut, then so is every pair that blocks it.
 * Other matchings may have blocking pairs that this graph lacks, so what a search finds on it has to be counted again.
 */
export function nearGraph(
  group: ScoredGroup,
  { successor, held }: ScoredPartition,
  partner: Int32Array,
): Graph {
  const { size } = group;
  const finder = new BlockFinder(group);
  const cuts = new Marks(group);
  for (let person = 0; person < size; person++) {
    const admirers = finder.find(person, NOBODY, NEAR_ADMIRERS, cuts, held);
    if (admirers.length === NEAR_ADMIRERS) cuts.set(person, admirers[NEAR_ADMIRERS - 1]);
  }

  const limit = Math.min(MAX_SCORED_EDGES_PER_PERSON, Math.ceil(entriesInMemory(group) / size));
  const readRow = (person: number, row: Float64Array) => {
    const near = finder.find(person, NOBODY, limit, cuts, cuts);
    row.fill(UNLISTED);
    for (const other of [...near, successor[person], held.person[person], partner[person]])
      if (other !== NOBODY) row[other] = finder.row[other];
  };
  const lists = listsOfRows({ size, readRow }, Infinity) as WrittenLists;
  return graphsOf({ ...group.options, lists })[0];
}
