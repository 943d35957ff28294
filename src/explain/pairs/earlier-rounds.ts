/** Every two of these people who shared in any of the rounds, for `keepApart`. People who have left are passed over. */
export function pairsWhoShared(
  history: string[][][],
  people: { has(name: string): boolean },
): [string, string][] {
  return history.flat().flatMap((room) => {
    const present = room.filter((name) => people.has(name));
    return present.flatMap((one, at) => present.slice(at + 1).map((two): [string, string] => [one, two]));
  });
}
