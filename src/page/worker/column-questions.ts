import { countLabels } from '../../explain/rooms/remarks';
import type { ColumnUse, ColumnUses } from '../task';
import type { Question } from './questions';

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

export function askAboutGender(columns: LabelColumn[], uses: ColumnUses): Question[] {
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
export function askAboutMissingColumns(columns: LabelColumn[], uses: ColumnUses): Question[] {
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
