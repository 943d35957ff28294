import { useEffect } from 'preact/hooks';
import { background } from '../background';
import { alphabetically, Button, InputField } from '../parts/controls';
import { useAction } from '../parts/hooks';
import { ErrorBox, Name } from '../parts/text';
import { download } from '../parts/upload';
import type { Card } from '../worker/result';
import { type Plan, roomsByGroup, roomsOf } from './plan';

export interface HandOutProps {
  title: string;
  onTitle(title: string): void;
  /** Whether the people or the settings have changed since the rooms were made. */
  isStale: boolean;
}

/** The buttons that print and download the rooms, and the printed sheets, which show nobody's wishes. */
export function HandOut({ plan, title, onTitle, isStale }: HandOutProps & { plan: Plan }) {
  const { task, result } = plan;
  const { kind } = task.settings;
  const { run, error, clearError } = useAction();
  useEffect(clearError, [plan]);

  const mayProceed = () => {
    const faults = [
      result.tone === 'bad' && 'These rooms break a rule.',
      isStale && 'These rooms were made before your latest changes, and may break a rule or a refusal.',
    ].filter(Boolean);
    return faults.length === 0 || confirm(`${faults.join(' ')} Continue anyway?`);
  };
  const save = (name: string, csv: () => Promise<string>) =>
    mayProceed() && run(async () => download(`${name}.csv`, await csv(), 'text/csv'));
  const rooms = roomsOf(plan);
  const csvOfRooms = (namesOnly: boolean) => () => background.run('csv', { task, rooms, namesOnly });

  return (
    <>
      <div class="row centred save-bar">
        <InputField
          grow
          hideLabel
          label="Title of the hand-out"
          dir="auto"
          placeholder="Title of the hand-out"
          autocomplete="off"
          value={title}
          onInput={(event) => onTitle(event.currentTarget.value)}
        />
        <Button primary onClick={() => mayProceed() && print()}>
          Print names only
        </Button>
        <Button onClick={() => save(kind, csvOfRooms(false))}>Download CSV</Button>
        <Button quiet onClick={() => save(`${kind}-names-only`, csvOfRooms(true))}>
          CSV with names only
        </Button>
        <Button
          quiet
          onClick={() => save(`${kind}-by-person`, () => background.run('csvByPerson', { task, rooms }))}
        >
          CSV with a row for each person
        </Button>
      </div>
      {error && <ErrorBox title="Nothing was downloaded" text={error} />}
      <Sheets
        title={title.trim() || 'Rooms'}
        rooms={result.rooms.filter(({ people }) => people.length > 0)}
      />
    </>
  );
}

/** The rooms by group, and on a page of its own, everyone from A to Z. */
function Sheets({ title, rooms }: { title: string; rooms: Card[] }) {
  const everyone = rooms
    .flatMap(({ name, people }) => people.map((person) => ({ person, room: name })))
    .sort((one, two) => alphabetically(one.person, two.person));
  const header = (suffix: string) => (
    <header>
      <h1>
        <Name>{title}</Name>
        {suffix}
      </h1>
      <p>{new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}</p>
    </header>
  );
  return (
    <div class="hand-out">
      {header('')}
      {roomsByGroup(rooms).map(({ group, positions }) => (
        <div key={group} class="group">
          {positions
            .map((at) => rooms[at])
            .map(({ name, people }) => (
              <section key={name}>
                <h2>
                  <Name>{name}</Name>{' '}
                  {group && (
                    <small>
                      <Name>{group}</Name>
                    </small>
                  )}
                </h2>
                {people.toSorted(alphabetically).map((person) => (
                  <p key={person}>
                    <Name>{person}</Name>
                  </p>
                ))}
              </section>
            ))}
        </div>
      ))}
      {header(': who is where')}
      <ul>
        {everyone.map(({ person, room }) => (
          <li key={person}>
            <Name>{person}</Name> <Name>{room}</Name>
          </li>
        ))}
      </ul>
    </div>
  );
}
