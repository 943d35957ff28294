import { describe } from '../../support/describe';
import type { Answer } from '../reading/answer';
import type { FileQuestion, Reply } from '../reading/questions';
import { readsAsRefusal } from '../table/headings';

export type Verb = 'lists' | 'avoids';

export const placeOf = (answer: Answer, text: string) => answer.placeOf?.(text) ?? answer.where;

/** Such as `"Ann" (row 3)`. */
export const answerLabel = ({ name, where }: Answer) => `${describe(name)} (${where})`;

/** The start of a sentence about one name in an answer. */
export const mentionOf = (answer: Answer, verb: Verb, text: string) =>
  `In ${placeOf(answer, text)}, ${describe(answer.name)} ${verb} ${describe(text)}`;

/** "not Bo" among the wishes. Bo is not offered as its meaning, since that would make a wish of it. */
export const isMisplacedRefusal = (text: string, verb: Verb, candidates: string[]) =>
  verb === 'lists' && candidates.length > 0 && readsAsRefusal(text);
export const IF_REFUSAL = ' If that is a refusal, move the name to a column headed "Avoid".';

/** `key` is the entry of `aliases` that a reply sets. */
export function whoIs(
  text: string,
  key: string,
  answer: Answer,
  verb: Verb,
  candidates: string[],
): FileQuestion {
  const reply = (label: string, meant: string): Reply => ({ label, options: { aliases: { [key]: meant } } });
  return {
    text: `${mentionOf(answer, verb, text)}. Who is that?`,
    replies: [
      ...candidates
        .filter((name) => name !== answer.name)
        .map((name) => reply(`It is ${describe(name)}`, name)),
      reply('It is someone who did not answer', text),
      reply('It is nobody', ''),
    ],
    aliasKey: key,
    rows: [Number(/\d+/.exec(placeOf(answer, text)))],
  };
}
