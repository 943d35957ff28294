/** The pairs who shared a room in any round, to be used as `keepApart`. Names that are not in `people` are ignored. */
export function pairsWhoShared(
  history: string[][][],
  people: { has(name: string): boolean },
): [string, string][] {
  return history.flat().flatMap((room) => {
    const present = room.filter((name) => people.has(name));
    return present.flatMap((one, at) => present.slice(at + 1).map((two): [string, string] => [one, two]));
  });
}
