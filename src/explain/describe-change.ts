import { RoommatesError } from '../support/error';
import { withoutAdvice } from '../support/message';
import { listOf } from '../support/words';
import { checkPairs } from './pairs/check-pairs';
import type { Question, RoomsQuestion } from './question';
import type { Wish } from './ranks';
import { nthChoice } from './ranks';
import { type AssignedRooms, changeFor, changesFrom, type PersonChange, without } from './rooms/rooms-change';

/** What a move by hand did, as whole sentences. */
export interface ChangeDescription {
  gained: string[];
  lost: string[];
  /** Rules that the move broke. */
  broken: string[];
}

const wishList = (wishes: Wish[]) => listOf(wishes.map(({ other, rank }) => `${other} (${nthChoice(rank)})`));

/** "Ann loses Bo (1st choice), leaving nobody they chose", with no full stop. */
export function describeLoss({ person, lost, gained, hasWish }: PersonChange, verb = 'loses'): string {
  const loss = `${person} ${verb} ${wishList(lost)}`;
  if (!hasWish) return `${loss}, leaving nobody they chose`;
  return gained.length > 0 ? `${loss} for ${wishList(gained)}` : loss;
}

/** "Ann and Bo share again", with no full stop. */
export const describeRepeat = ([a, b]: [string, string], verb = 'share') => `${a} and ${b} ${verb} again`;

function describePeople(changes: PersonChange[]): Omit<ChangeDescription, 'broken'> {
  const gainOf = ({ person, gained, hadWish }: PersonChange) =>
    `${person}${hadWish ? '' : ', who had nobody they chose,'} gains ${wishList(gained)}.`;
  const lossOf = (change: PersonChange) => `${describeLoss({ ...change, gained: [] })}.`;
  return {
    gained: changes.filter(({ gained }) => gained.length > 0).map(gainOf),
    lost: changes.filter(({ lost }) => lost.length > 0).map(lossOf),
  };
}

/** What changed between two sets of rooms: wishes, repeats, balance, who is alone, and rules. */
export function describeRoomsChange(
  { preferences, options }: RoomsQuestion,
  before: AssignedRooms,
  after: AssignedRooms,
): ChangeDescription {
  const change = changesFrom(preferences, before, options)(after);
  const { gained, lost } = describePeople(change.people);
  const isMended = change.mended.length > change.broken.length;
  const aloneIn = (rooms: AssignedRooms) =>
    rooms.flatMap(({ people }) => (people.length === 1 ? people : []));
  const [wereAlone, areAlone] = [aloneIn(before), aloneIn(after)];
  return {
    gained: [
      ...(isMended ? ['Fewer rules are broken.'] : []),
      ...change.endedRepeats.map((pair) => `${describeRepeat(pair, 'do not share')}.`),
      ...without(wereAlone, areAlone, String).map((person) => `${person} is no longer alone.`),
      ...gained,
      ...(change.addedImbalance < 0 ? ['The rooms are better balanced.'] : []),
    ],
    lost: [
      ...change.newRepeats.map((pair) => `${describeRepeat(pair)}.`),
      ...without(areAlone, wereAlone, String).map((person) => `${person} is now alone.`),
      ...lost,
      ...(change.addedImbalance > 0 ? ['The rooms are less balanced.'] : []),
    ],
    broken: change.broken.map(({ message }) => message),
  };
}

/** What changed between two sets of pairs and trios: wishes, blocking pairs and rules. */
export function describePairsChange(
  question: Question,
  before: string[][],
  after: string[][],
): ChangeDescription {
  const earlierRoomOf = new Map(before.flatMap((room) => room.map((person) => [person, room])));
  const { gained, lost } = describePeople(
    after.flatMap((room) =>
      room.map((person) => changeFor(question.preferences, person, earlierRoomOf.get(person) ?? [], room)),
    ),
  );
  const [was, now] = [faultsOf(question, before), faultsOf(question, after)];
  // Only lawful matchings have blocking pairs, and only lists that are whole can be compared.
  if (was.blocking && now.blocking) {
    for (const [a, b] of without(was.blocking, now.blocking, JSON.stringify))
      gained.push(`${a} and ${b} have stopped being a blocking pair.`);
    for (const [a, b] of without(now.blocking, was.blocking, JSON.stringify))
      lost.push(`${a} and ${b} would both rather have each other.`);
  }
  return { gained, lost, broken: now.broken };
}

function faultsOf(
  question: Question,
  rooms: string[][],
): { blocking?: [string, string][]; broken: string[] } {
  try {
    const { blockingPairs, blockingCount } = checkPairs(question, rooms);
    return { blocking: blockingPairs.length === blockingCount ? blockingPairs : undefined, broken: [] };
  } catch (error) {
    if (!(error instanceof RoommatesError)) throw error;
    return { broken: [withoutAdvice(error)] };
  }
}
