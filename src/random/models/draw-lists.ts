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

// Estimates for each person: the working arrays of any model, and the coordinates of a spatial one.
const MODEL_BYTES_PER_PERSON = 96;
const BYTES_PER_DIMENSION = 20;

/** About the memory that `drawLists` takes, beside the lists themselves. */
export function modelBytes(model: CheckedModel | undefined, size: number, length: number): number {
  const coordinates = model && 'dimensions' in model ? BYTES_PER_DIMENSION * model.dimensions : 0;
  const orders = model?.name === 'urn' ? indexBytes(size) * length : 0;
  return size * (MODEL_BYTES_PER_PERSON + coordinates + orders);
}
