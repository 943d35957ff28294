import {
  type Decision,
  isAboutName,
  isShared,
  meantBy,
  type NameQuestion,
  settingsOf,
  writerOf,
} from '../../io/inspect/decisions';
import type { Inspection } from '../../io/inspect/inspect-file';
import type { FileQuestion, Reply } from '../../io/reading/questions';
import { fold } from '../../io/text/cells';
import { groupBy } from '../../support/arrays';
import { listOf } from '../../support/words';
import { nameDecision, type OpenName } from '../name-decision';
import type { Inputs } from '../task';

/** With this many unknown names or more, the user is offered one answer for all of them. */
const MANY_UNKNOWN = 4;
const MAX_WRITERS_NAMED = 2;

/** What a reply adds to the inputs, or for `uses`, replaces. */
export type Addition = Partial<Pick<Inputs, 'decisions' | 'edits' | 'uses'>>;

/** A question as the page asks it. */
export interface Question extends Pick<FileQuestion, 'text' | 'rows' | 'columns'> {
  replies: (Addition & { label: string })[];
  /** Set if it is about a name, which could be a nickname for anyone. */
  name?: OpenName;
  isRefusal?: boolean;
  /** Set if the first reply is very likely right. */
  likely?: { text: string; meant: string; writers: string };
}

export function questionsOf(inspection: Inspection): Question[] {
  const aboutNames = inspection.questions.filter(isAboutName);
  const alike = groupBy(aboutNames, (question) => {
    const { text, role, candidates } = question.name;
    return JSON.stringify([
      fold(text),
      role,
      candidates,
      isShared(question.name) || writerOf(question, inspection),
    ]);
  });
  // The commonest spelling of someone who did not answer comes first, so that the others can then be matched to it.
  const distinct = [...alike.values()].sort((one, two) => two.length - one.length);
  return [
    ...inspection.questions.filter((each) => !isAboutName(each)).map((each) => aboutFile(each, inspection)),
    ...distinct.map((same) => aboutName(same, inspection)),
    ...(inspection.areUnknownAbsent && distinct.length >= MANY_UNKNOWN
      ? [aboutAll(distinct, inspection)]
      : []),
  ];
}

/** The name for its own row, or if `isForAll`, for everyone who wrote it. */
function openName(
  question: NameQuestion,
  inspection: Inspection,
  isForAll = isShared(question.name),
): OpenName {
  const { text, role, candidates } = question.name;
  return {
    kind: 'name',
    text,
    role,
    candidates,
    writer: isForAll ? undefined : writerOf(question, inspection),
  };
}

/** `same` are the questions that one answer settles. */
function aboutName(same: NameQuestion[], inspection: Inspection): Question {
  const [question] = same;
  const { text, role, isLikely, candidates } = question.name;
  const writers = [...new Set(same.map(({ name }) => name.writer))];
  const others = listOf(writers.slice(1), MAX_WRITERS_NAMED);
  return {
    text: others ? `${question.text} The same was written by ${others}.` : question.text,
    rows: same.flatMap(({ rows = [] }) => rows),
    replies: question.replies.map((reply) => ({
      label: reply.label,
      decisions: [nameDecision(openName(question, inspection), meantBy(reply, question.name) ?? '')],
    })),
    isRefusal: role === 'refusal' || role === 'withdrawn',
    // "My twin" is someone else in each row.
    name: openName(question, inspection, false),
    likely: isLikely
      ? { text, meant: candidates[0], writers: listOf(writers, MAX_WRITERS_NAMED) }
      : undefined,
  };
}

function aboutFile(
  { text, rows, columns, replies, strangers }: FileQuestion,
  inspection: Inspection,
): Question {
  const edits = strangers?.map((person) => ({ kind: 'add' as const, person, wishes: [] }));
  return {
    text,
    rows,
    columns,
    replies: [
      ...(edits ? [{ label: 'They are coming, so add them', edits }] : []),
      ...replies.map((reply) => ({ label: reply.label, decisions: decisionsOf(text, reply, inspection) })),
    ],
  };
}

/** A reply about many names that each have a question too is kept name by name, so that each can be changed. */
function decisionsOf(text: string, reply: Reply, inspection: Inspection): Decision[] {
  const meanings = new Map(Object.entries(reply.options.aliases ?? {}));
  const settled = inspection.questions.filter(isAboutName).filter(({ name }) => meanings.has(name.text));
  if (meanings.size === 0 || new Set(settled.map(({ name }) => name.text)).size < meanings.size)
    return [{ kind: 'reply', settings: settingsOf(reply, inspection), summary: `${text} ${reply.label}.` }];
  const decisions = settled.map((each) =>
    nameDecision(openName(each, inspection), meanings.get(each.name.text) ?? ''),
  );
  return [...new Map(decisions.map((decision) => [decision.summary, decision])).values()];
}

/** One answer for all the unknown wishes. Refusals keep their own questions. */
function aboutAll(distinct: NameQuestion[][], inspection: Inspection): Question {
  const wishes = distinct
    .filter(([{ name }]) => name.role === 'wish')
    .map(([each]) => openName(each, inspection));
  const reply = (label: string, meaningOf: (text: string) => string) => ({
    label,
    decisions: wishes.map((open) => nameDecision(open, meaningOf(open.text))),
  });
  return {
    text: 'If none of the unknown wishes is a spelling mistake, you can answer for all of them at once.',
    replies: [
      ...(inspection.options.roster ? [] : [reply('They are all people who did not answer', String)]),
      reply('They are not coming, so leave them out', () => ''),
    ],
  };
}
