import { ListTable } from '../../sources/list-table';
import type { Graph } from './graph';

/** The graph as strict lists, with any ties in the order that they have. */
export function tableOfGraph({ size, start, other, twin }: Graph): ListTable {
  return new ListTable(
    { size, start, other: other.slice() },
    twin.map((edge, at) => edge - start[other[at]]),
  );
}
