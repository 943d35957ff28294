import { describe } from '../../support/describe';
import type { Answer } from '../reading/answer';
import type { Reading } from '../reading/reading';
import { fold, isErrorValue } from '../text/cells';

/** No more groups than this are offered for one person, beyond those who name them. */
const MAX_REPLIES = 6;

/** Each person's group, with each label spelt as it first was. The answers' lists are already resolved. */
export function groupsOf(
  answers: Answer[],
  keepApart: [string, string][],
  reading: Reading,
): Map<string, string> {
  const spellings = new Map<string, string>();
  const spelt = (label: string) => {
    const key = fold(label).replaceAll(' ', '');
    if (!spellings.has(key)) spellings.set(key, label);
    return spellings.get(key) ?? label;
  };
  const groups = new Map<string, string>();
  for (const { name, where, group = '' } of answers) {
    if (fold(group) === '' || isErrorValue(group))
      reading.problems.add('INVALID_FILE', () => `The group of ${describe(name)} is missing in ${where}.`);
    groups.set(name, spelt(group));
  }

  // For each person who did not answer: the groups of those who name them, wishes first.
  const absent = new Map<string, { labels: Set<string>; isWishedFor: boolean }>();
  const noteAbsent = (namer: string, name: string, isWishedFor: boolean) => {
    if (groups.has(name)) return;
    if (!absent.has(name)) absent.set(name, { labels: new Set(), isWishedFor });
    absent.get(name)?.labels.add(groups.get(namer) ?? '');
  };
  for (const { name, ranking } of answers)
    for (const listed of ranking.flat()) noteAbsent(name, listed, true);
  for (const [name, refused] of keepApart) noteAbsent(name, refused, false);

  const stated = new Map(
    Object.entries(reading.options.groupOf ?? {}).map(([name, label]) => [fold(name), label]),
  );
  const allLabels = [...spellings.values()];
  for (const [name, { labels, isWishedFor }] of absent) {
    const statedLabel = stated.get(fold(name));
    // Someone who did not answer joins the group of the first who names them.
    const [label] = labels;
    groups.set(name, statedLabel ? spelt(statedLabel) : label);
    if (statedLabel) continue;

    const guess = `${describe(name)} did not answer, and is put in the group ${describe(label)}`;
    if (allLabels.length === 1 || (isWishedFor && labels.size === 1)) {
      reading.warn('GROUP_ASSUMED', `${guess}, with those who name them. If that is wrong, give them a row.`);
      continue;
    }
    const why = isWishedFor ? 'people of different groups name them' : 'they are named only in refusals';
    const offered = new Set([...labels, ...allLabels.slice(0, MAX_REPLIES)]);
    reading.doubt('GROUP_ASSUMED', `${guess}, though ${why}.`, {
      text: `${describe(name)} did not answer. Which group are they in?`,
      replies: Array.from(offered, (each) => ({
        label: `They are in ${describe(each)}`,
        options: { groupOf: { [name]: each } },
      })),
    });
  }
  return groups;
}
