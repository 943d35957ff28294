import type { Decision, NameDecision } from '../io/inspect/decisions';

/** A decision about a name, but for who is meant. */
export type OpenName = Omit<NameDecision, 'meant'>;

export function nameDecision(open: OpenName, meant: string): Decision {
  const { text, role, writer } = open;
  const someone = meant === text ? 'someone who did not answer' : meant || 'nobody who is coming';
  const summaries = {
    own: `The answer of “${text}” is from ${someone}.`,
    wish: `“${text}”${writer === undefined ? '' : `, chosen by ${writer},`} is ${someone}.`,
    refusal: `“${text}”, refused by ${writer}, is ${someone}.`,
    withdrawn: `The earlier refusal of “${text}” by ${writer} ${meant ? `still counts, for ${meant}` : 'no longer counts'}.`,
  };
  return { ...open, meant, summary: summaries[role] };
}
