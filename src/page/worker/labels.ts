import { countLabels } from '../../explain/rooms/remarks';
import type { Trait } from '../../io/inspect/traits';
import { UNTICKED } from '../../io/names/labels';
import { genderReader } from '../../io/table/gender';
import { foldLabel } from '../../preferences/groups';
import { groupBy } from '../../support/arrays';
import type { ColumnUse, ColumnUses, Inputs } from '../task';
import type { Person } from './people';
import type { Question } from './questions';

const MAX_REPLIES = 12;

/** A column that can put people in groups, or be balanced. */
export interface LabelColumn {
  title: string;
  isGender: boolean;
  use: ColumnUse;
  /** Each person's label, with one spelling for each label. */
  labels: Map<string, string>;
  /** Those whose label is that of the people who chose them. */
  guessed: Set<string>;
}

export interface Labels {
  columns: LabelColumn[];
  /** Each person's group, from all the columns that keep people apart. */
  groups?: Map<string, string>;
  questions: Question[];
}

export function labelsOf(people: Person[], traits: Trait[], inputs: Inputs): Labels {
  const { uses } = inputs;
  const gender = traits.find(({ looksLikeGender }) => looksLikeGender);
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
        questions.push({
          text: `“${title}” is not known for ${name}. Which group are they in?`,
          replies: distinct.slice(0, MAX_REPLIES).map((label) => ({
            label,
            edits: [{ kind: 'label', person: id, title, label }],
          })),
        });
      }
    }
  }
  const apart = columns.filter(({ use }) => use === 'apart');
  const groupOf = (name: string) => apart.map(({ labels }) => labels.get(name) ?? '?').join(' · ');
  const groups = apart.length > 0 ? new Map(people.map(({ name }) => [name, groupOf(name)])) : undefined;
  return { columns, groups, questions };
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

function askAboutGender(columns: LabelColumn[], uses: ColumnUses): Question[] {
  const column = columns.find(({ isGender }) => isGender);
  if (!column || uses.gender || column.use !== 'neither' || new Set(column.labels.values()).size < 2)
    return [];
  const reply = (label: string, gender: ColumnUse) => ({ label, uses: { ...uses, gender } });
  return [
    {
      text: `Should the groups in “${column.title}” (${countLabels(column.labels.values())}) be kept apart?`,
      replies: [
        reply('Keep them apart', 'apart'),
        reply('Mix them evenly', 'mix'),
        reply('Neither', 'neither'),
      ],
    },
  ];
}

/** A newer file may lack a column that is in use. To go on without a word would mix groups that must be apart. */
function askAboutMissingColumns(columns: LabelColumn[], uses: ColumnUses): Question[] {
  const { gender, others } = uses;
  const ask = (what: string, use: 'apart' | 'mix', rest: ColumnUses): Question => ({
    text: `You chose to ${use === 'apart' ? 'keep groups apart' : 'mix the rooms'} by ${what}, but the files now have no such column. Add a roster that has it, or choose:`,
    replies: [
      ...columns
        .filter((column) => column.use === 'neither' && hasFewLabels(column))
        .map(({ title }) => ({
          label: `Use “${title}”`,
          uses: { ...rest, others: [...rest.others, { title, use }] },
        })),
      { label: use === 'apart' ? 'Let the groups share' : 'Do not mix by it', uses: rest },
    ],
  });
  const lacksGender = gender && gender !== 'neither' && !columns.some(({ isGender }) => isGender);
  return [
    ...(lacksGender ? [ask('gender', gender, { others })] : []),
    ...others
      .filter((other) => !columns.some(({ title }) => title === other.title))
      .map((other) =>
        ask(`“${other.title}”`, other.use, { gender, others: others.filter((each) => each !== other) }),
      ),
  ];
}

/** A column in which everyone's entry is different has no groups. */
export const hasFewLabels = ({ labels }: LabelColumn) => new Set(labels.values()).size < labels.size;
