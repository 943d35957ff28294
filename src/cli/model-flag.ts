import { InvalidArgumentError, Option } from 'commander';
import { type Model, modelNamed } from '../random/models/model';
import { messageOf } from '../support/error';
import { number } from './flags';

export const modelFlag = () =>
  new Option(
    '--model <name[:value]>',
    'uniform (default), euclidean[:dimensions], mallows:dispersion, urn[:contagion], two-groups[:proportion], attributes[:dimensions] or fame[:greatest]',
  ).argParser(modelOf);

function modelOf(text: string): Model {
  const [name, ...rest] = text.split(':');
  try {
    return modelNamed(name, rest.length > 0 ? signedNumber(rest.join(':')) : undefined);
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)} Write a model as in euclidean or mallows:0.5.`);
  }
}

/** A negative value is read, so that the model can say what its range is. */
const signedNumber = (text: string) => (text.startsWith('-') ? -number(text.slice(1)) : number(text));
