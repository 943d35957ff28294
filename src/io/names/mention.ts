import { describe } from '../../support/describe';
import { advice, type Message, option } from '../../support/message';
import type { Answer } from '../reading/answer';
import type { FileQuestion, Reply } from '../reading/questions';
import type { Reading } from '../reading/reading';

/** A name as it was written in someone's wishes or refusals. */
export interface Mention {
  text: string;
  answer: Answer;
  verb: 'lists' | 'avoids';
}

export const placeOf = ({ answer, text }: Pick<Mention, 'answer' | 'text'>) =>
  answer.placeOf?.(text) ?? answer.where;

/** Such as `In row 3, "Ann" lists "Bo"`. */
export const mentionOf = (mention: Mention) =>
  `In ${placeOf(mention)}, ${describe(mention.answer.name)} ${mention.verb} ${describe(mention.text)}`;

const ROLES = { lists: 'wish', avoids: 'refusal' } as const;

/** Such as "refusal in row 3". One row may ask for one Sam, and refuse another. */
export const exactPlaceOf = (mention: Mention) => `${ROLES[mention.verb]} in ${placeOf(mention)}`;

/** The key of `aliases` that applies to this mention's row alone. */
export const keyInRow = (mention: Mention, { interview }: Reading) =>
  `${interview ? exactPlaceOf(mention) : placeOf(mention)}: ${mention.text}`;

/** Advice that cannot be pasted unread, for names that may be nicknames which we cannot know. */
export const ifOutside = ({ roster }: Reading): Message =>
  roster
    ? advice` For someone who is not coming, give the name an empty entry in ${option('aliases')}.`
    : advice` For someone outside the group, give the name an entry in ${option('aliases')}: itself if they are coming, and an empty one if not.`;
export const IF_NICKNAME = ' For a nickname, write the whole name in the file.';

export const aliasReply = (label: string, key: string, meant: string): Reply => ({
  label,
  options: { aliases: { [key]: meant } },
});

/** The replies are the candidates, and then that it is someone else, or nobody. `key` is the entry of `aliases` that they set. */
export function whoIs(
  mention: Mention,
  candidates: string[],
  key: string,
  { roster }: Reading,
): Required<Pick<FileQuestion, 'name'>> & FileQuestion {
  const place = placeOf(mention);
  const others = roster
    ? [aliasReply('It is nobody who is coming', key, '')]
    : [
        aliasReply('It is someone who did not answer', key, mention.text),
        aliasReply('It is nobody', key, ''),
      ];
  return {
    text: `${mentionOf(mention)}. Who is that?`,
    replies: [...candidates.map((name) => aliasReply(`It is ${describe(name)}`, key, name)), ...others],
    name: {
      text: mention.text,
      role: ROLES[mention.verb],
      writer: mention.answer.name,
      candidates,
      aliasKey: key,
    },
    rows: place.endsWith('roster') ? [] : [Number(/\d+/.exec(place))],
  };
}
