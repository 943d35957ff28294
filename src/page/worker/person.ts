import { formatRooms } from '../../io/write/format-rooms';
import type { PageRooms, Task } from '../task';
import { readyInputs } from './inputs';
import { renamedRules } from './people';

/** What is known of one person, beside their wishes. */
export async function aboutPerson({ task: { inputs, settings }, person }: { task: Task; person: string }) {
  const { people } = await readyInputs(inputs);
  const own = people.all.find(({ name }) => name === person);
  const partnersIn = (rules: string[][]) =>
    renamedRules(rules, people.nameOf).flatMap((pair) =>
      pair.includes(person) ? pair[1 - pair.indexOf(person)] : [],
    );
  return {
    refuses: own?.refuses ?? [],
    refusedBy: people.all.filter(({ refuses }) => refuses.includes(person)).map(({ name }) => name),
    keptApart: partnersIn(settings.keepApart),
    keptTogether: partnersIn(settings.keepTogether),
    notes: [...(own?.cells ?? [])],
  };
}

/** A CSV with each person's room, and nothing of their wishes. */
export async function csvByPerson({ task, rooms }: { task: Task; rooms: PageRooms }): Promise<string> {
  const { people } = await readyInputs(task.inputs);
  return formatRooms(people.preferences, rooms, { byPerson: true, namesOnly: true });
}
