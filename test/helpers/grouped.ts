import { model } from './brute-force';
import { range, untidyGroup } from './instances';

/** An untidy instance in up to three groups, and its brute-force model, in which the groups are `keepApart` pairs. */
export function groupedInstance(random, { most = 9, ties = true } = {}) {
  const { lists, options } = untidyGroup(random, { most, ties });
  const count = random() < 0.7 ? 2 : 3;
  const groups = lists.map(() => Math.floor(random() ** 1.5 * count));
  for (const [x, y] of options.keepTogether) groups[y] = groups[x];
  const across = range(lists.length)
    .flatMap((x) => range(x).map((y) => [x, y]))
    .filter(([x, y]) => groups[x] !== groups[y]);
  const definition = model(lists, { ...options, keepApart: [...options.keepApart, ...across] });
  return { lists, options: { ...options, groups }, definition };
}
