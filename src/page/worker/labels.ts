import type { Trait } from '../../io/inspect/traits';
import { UNTICKED } from '../../io/names/labels';
import { genderReader } from '../../io/table/gender';
import { foldLabel } from '../../preferences/groups';
import { groupBy } from '../../support/arrays';
import type { Inputs } from '../task';
import { askAboutGender, askAboutMissingColumns, type LabelColumn } from './column-questions';
import type { Person } from './people';
import type { Question } from './questions';

const MAX_REPLIES = 12;

export interface Labels {
  columns: LabelColumn[];
  /** Each person's group, from all the columns that keep people apart. */
  groups?: Map<string, string>;
  questions: Question[];
}

export function labelsOf(people: Person[], traits: Trait[], inputs: Inputs): Labels {
  const { uses } = inputs;
  const [gender, ...otherGenders] = traits
    .filter(({ signsOfGender }) => signsOfGender > 0)
    .sort((one, two) => two.signsOfGender - one.signsOfGender);
  const columns = traits.map(({ title }): LabelColumn => {
    const isGender = title === gender?.title;
    const use = (isGender && uses.gender) || uses.others.find((other) => other.title === title)?.use;
    return {
      title,
      isGender,
      use: use ?? 'neither',
      labels: statedLabels(people, title, isGender),
      guessed: new Set(),
    };
  });
  const questions = [...askAboutGender(columns, uses), ...askAboutMissingColumns(columns, uses)];

  for (const { title, isGender, use, labels, guessed } of columns.filter(({ use }) => use !== 'neither')) {
    const distinct = [...new Set(labels.values())];
    const whichGroup = (cause: string, person: string, overrides: boolean): Question => ({
      text: `${cause} Which group are they in?`,
      replies: distinct
        .slice(0, MAX_REPLIES)
        .map((label) => ({ label, edits: [{ kind: 'label', person, title, label, overrides }] })),
    });
    const without = people.filter(({ name }) => !labels.has(name));
    const isTicks = !isGender && distinct.length === 1 && without.length > 1;
    const guesses = use === 'apart' ? guessLabels(people, without, labels, inputs) : undefined;
    for (const { id, name } of without) {
      const guess = guesses?.get(name);
      if (use === 'mix' || isTicks) labels.set(name, UNTICKED);
      else if (guess) {
        labels.set(name, guess);
        guessed.add(name);
      } else {
        questions.push(whichGroup(`“${title}” is not known for ${name}.`, id, false));
      }
    }
    for (const person of use === 'apart' ? people : []) {
      const conflict = conflictIn(person, title, isGender ? otherGenders : undefined);
      if (conflict) questions.push(whichGroup(conflict, person.id, true));
    }
  }
  const apart = columns.filter(({ use }) => use === 'apart');
  const groupOf = (name: string) => apart.map(({ labels }) => labels.get(name) ?? '?').join(' · ');
  const groups = apart.length > 0 ? new Map(people.map(({ name }) => [name, groupOf(name)])) : undefined;
  return { columns, groups, questions };
}

/** Says so if a person's entry differs from the user's earlier answer, or a gender from their entry in another column. */
function conflictIn(
  { name, cells, labelEdits }: Person,
  title: string,
  otherGenders?: Trait[],
): string | undefined {
  const [cell, edit] = [cells.get(title), labelEdits.get(title)];
  if (cell === undefined || edit?.overrides) return undefined;
  const genderOf = (label = '') => (otherGenders ? genderReader([cell, label])(label) : undefined);
  const meaningOf = (label: string) => genderOf(label) ?? foldLabel(label);
  const entry = `For ${name}, “${title}” is ${cell}`;
  if (edit && meaningOf(edit.label) !== meaningOf(cell)) return `${entry}, but you had said ${edit.label}.`;
  const genders = (otherGenders ?? []).map(({ title }) => ({ title, gender: genderOf(cells.get(title)) }));
  const other = genders.find(({ gender }) => gender && genderOf(cell) && gender !== genderOf(cell));
  return other && `${entry}, but “${other.title}” is ${cells.get(other.title)}.`;
}

function statedLabels(people: Person[], title: string, isGender: boolean): Map<string, string> {
  const labelOf = ({ cells }: Person) => cells.get(title) ?? '';
  const genderOf = isGender ? genderReader(people.map(labelOf)) : undefined;
  const alike = groupBy(
    people.filter(labelOf),
    (person) => genderOf?.(labelOf(person)) ?? foldLabel(labelOf(person)),
  );
  return new Map([...alike.values()].flatMap((same) => same.map(({ name }) => [name, labelOf(same[0])])));
}

/**
 * Someone who is known only from other people's wishes joins their group, if they all have the same one. Anyone on a
 * roster, or added by the user, is asked about instead.
 */
function guessLabels(
  people: Person[],
  without: Person[],
  labels: Map<string, string>,
  { roster, edits }: Inputs,
) {
  const isAdded = (id: string) => edits.some(({ kind, person }) => kind === 'add' && person === id);
  const guesses = new Map<string, string | undefined>();
  for (const { id, name, hasAnswered } of roster ? [] : without) {
    if (hasAnswered || isAdded(id)) continue;
    const choosers = people.filter(({ wishes }) => wishes.flat().includes(name));
    const [label, another] = new Set(choosers.flatMap((chooser) => labels.get(chooser.name) ?? []));
    if (another === undefined) guesses.set(name, label);
  }
  return guesses;
}
