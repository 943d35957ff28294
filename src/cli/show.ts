import { describeWishes, type WishExplanation } from '../explain/describe-wishes';
import type { Message } from '../support/message';
import type { OutputFlags } from './flags';
import { jsonOf, print, sayLines, textOf } from './output';
import { withFlags } from './spelling';

/** One result in every form. The forms are functions, so that only the one that is asked for is made. */
export interface View {
  /** One line. */
  verdict: Message;
  /** What follows the verdict on a terminal. */
  details(): string[];
  /** The details that say what is wrong. They are shown with CSV and with names only, too. */
  faults?: string[];
  /** The lines that may be handed out. */
  names(): string[];
  csv(): string;
  json(): object;
  /** The wishes of each person who was asked about. */
  why: { person: string; wishes: WishExplanation[] }[];
  /** Advice, and other closing remarks. */
  notes?: Message[];
}

/** Prints a result. Whatever has no place in a table or a hand-out goes to stderr, so that it is not missed. */
export function show(view: View, flags: OutputFlags): Promise<void> {
  const { verdict, faults = [], why, notes = [] } = view;
  const reasons = why.flatMap(({ person, wishes }) => ['', ...describeWishes(person, wishes)]);
  if (flags.csv || flags.namesOnly) sayLines([verdict, ...faults, ...reasons, ...notes]);

  if (flags.json)
    return print(jsonOf({ ...view.json(), ...(why.length > 0 && !flags.namesOnly && { why }) }));
  if (flags.csv) return print(view.csv());
  if (flags.namesOnly) return print(textOf(view.names()));
  const gap = reasons.length > 0 && notes.length > 0 ? [''] : [];
  return print(textOf([verdict, ...view.details(), ...reasons, ...gap, ...notes].map(withFlags)));
}
