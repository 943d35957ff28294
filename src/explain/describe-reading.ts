import type { ColumnReading, ParsedPreferences } from '../io/reading/options';
import { roleOf } from '../io/table/headings';
import { columnLabel } from '../io/table/table';
import { groupBy, sumOf } from '../support/arrays';
import { describe } from '../support/describe';
import { advice, type Message, message, option, settings } from '../support/message';
import { count, listOf } from '../support/words';

const MAX_COLUMNS_NAMED = 6;
const CONTENTS: [ColumnReading['role'], string][] = [
  ['name', 'names'],
  ['choice', 'wishes'],
  ['value', 'ranks or scores'],
  ['avoid', 'refusals'],
  ['group', 'groups'],
];

/** Says how a file was read: how many people it has, and what each column holds. */
export function describeReading({
  preferences,
  keepApart,
  groups,
  labels,
  reading,
}: ParsedPreferences): string {
  const wishes = sumOf(preferences.values(), (list) =>
    sumOf(list, (tier) => (typeof tier === 'string' ? 1 : tier.length)),
  );
  const amounts = [
    count(preferences.size, 'person', 'people'),
    count(wishes, 'wish', 'wishes'),
    count(keepApart.length, 'refusal'),
  ];
  const ofRoster = reading.roster ? ` Read the roster${describeTable(reading.roster, groups, labels)}.` : '';
  return `Read ${listOf(amounts)}${describeTable(reading, groups, labels)}.${ofRoster}`;
}

function describeTable(
  { sheet, columns }: ParsedPreferences['reading'],
  groups: ParsedPreferences['groups'],
  labels: ParsedPreferences['labels'],
): string {
  // Columns of labels have the same role as the column of groups.
  const groupsOrLabels = listOf([...(groups || !labels ? ['groups'] : []), ...(labels ? ['labels'] : [])]);
  const contents = CONTENTS.flatMap(([role, held]) => {
    const titles = columns.flatMap((column, index) =>
      column.role === role ? columnLabel({ ...column, index }) : [],
    );
    const sizes = role === 'group' && groups ? ` (${describeGroups(groups)})` : '';
    const what = role === 'group' ? groupsOrLabels : held;
    return titles.length > 0 ? `${what} in ${listOf(titles, MAX_COLUMNS_NAMED)}${sizes}` : [];
  });
  const from = sheet === undefined ? '' : ` from the sheet ${describe(sheet)}`;
  return contents.length > 0 ? `${from}: ${contents.join('; ')}` : from;
}

/** The size of each group, smallest first, since a mistyped label shows as a group of one. */
function describeGroups(groups: Map<string, string>): string {
  const byLabel = groupBy(groups.values(), (label) => label);
  const smallestFirst = [...byLabel].sort(([, one], [, two]) => one.length - two.length);
  return listOf(smallestFirst.map(([label, members]) => `${members.length} in ${describe(label)}`));
}

/** Points out an unused column that looks like groups. Unless the user selects it, the groups are mixed. */
export function adviseOnGroups({ groups, reading }: ParsedPreferences): Message {
  const unread = [...(reading.roster?.columns ?? []), ...reading.columns].filter(
    ({ role }) => role === 'unread',
  );
  const groupColumn = unread.find(({ heading }) => roleOf(heading) === 'group')?.heading;
  if (groups || groupColumn === undefined) return '';
  const setting = settings({ groupColumn }, message`${option('groupColumn')} to ${describe(groupColumn)}`);
  return advice` If the groups in ${describe(groupColumn)} must not mix, set ${setting}.`;
}
