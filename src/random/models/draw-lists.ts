import { indexBytes } from '../../support/memory';
import type { ListRequest, ListWriter } from './list-writer';
import { mallowsLists } from './mallows';
import type { CheckedModel } from './model';
import { twoGroupLists, urnLists } from './shuffled';
import { attributeLists, euclideanLists, fameLists } from './spatial';

/** Starts one instance of a model. `generate` promises that what a generator gives here never changes. */
export function drawLists(model: CheckedModel | undefined, request: ListRequest): ListWriter {
  if (request.length === 0) return () => {};
  switch (model?.name) {
    case undefined:
      return twoGroupLists(request, 0);
    case 'euclidean':
      return euclideanLists(request, model.dimensions);
    case 'mallows':
      return mallowsLists(request, model.dispersion);
    case 'urn':
      return urnLists(request, model.contagion);
    case 'two-groups':
      return twoGroupLists(request, model.proportion);
    case 'attributes':
      return attributeLists(request, model.dimensions);
    case 'fame':
      return fameLists(request, model.fame);
  }
}

/** About the memory that `drawLists` takes, beside the lists themselves. */
export function modelBytes(model: CheckedModel | undefined, size: number, length: number): number {
  const coordinates = model && 'dimensions' in model ? 20 * model.dimensions : 0;
  const orders = model?.name === 'urn' ? indexBytes(size) * length : 0;
  return size * (96 + coordinates + orders);
}
