import type { Decision, NameDecision } from '../io/inspect/decisions';

/** A decision about a name, but for who is meant. */
export type OpenName = Omit<NameDecision, 'meant'>;

export function nameDecision(open: OpenName, meant: string): Decision {
  const { text, role, writer } = open;
  const subjects = {
    own: `The answer of “${text}”`,
    refusal: `“${text}”, refused by ${writer},`,
    wish: writer === undefined ? `“${text}”` : `“${text}”, chosen by ${writer},`,
  };
  if (role === 'refusal' && meant === '')
    return { ...open, meant, summary: `The refusal of “${text}” by ${writer} is left out.` };
  const someone = meant === text ? 'someone who did not answer' : meant || 'nobody who is coming';
  return { ...open, meant, summary: `${subjects[role]} is ${role === 'own' ? 'from ' : ''}${someone}.` };
}
