import { useEffect, useState } from 'preact/hooks';
import { background } from '../background';
import { Button, InputField } from '../parts/controls';
import { useAction } from '../parts/hooks';
import { ErrorBox, Name } from '../parts/text';
import { type Plan, roomsOf } from './plan';

/** The buttons that print and download the rooms, and the printed sheet, which shows nobody's wishes. */
export function HandOut({ plan, onSaved }: { plan: Plan; onSaved(): void }) {
  const { task, result } = plan;
  const [title, setTitle] = useState('');
  const { run, error, clearError } = useAction();
  useEffect(clearError, [plan]);

  const mayProceed = () => result.tone !== 'bad' || confirm('These rooms break a rule. Continue anyway?');
  const save = (namesOnly: boolean) => {
    // Pairs that break a rule cannot be written at all, and the worker says why.
    if (task.settings.kind === 'rooms' && !mayProceed()) return;
    run(async () => {
      const csv = await background.run('csv', { task, rooms: roomsOf(plan), namesOnly });
      download(`${task.settings.kind}${namesOnly ? '-names-only' : ''}.csv`, csv);
      onSaved();
    });
  };
  const printOut = () => {
    if (!mayProceed()) return;
    print();
    onSaved();
  };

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
          onInput={(event) => setTitle(event.currentTarget.value)}
        />
        <Button primary onClick={printOut}>
          Print names only
        </Button>
        <Button onClick={() => save(false)}>Download CSV</Button>
        <Button quiet onClick={() => save(true)}>
          CSV with names only
        </Button>
      </div>
      {error && <ErrorBox title="Nothing was downloaded" text={error} />}
      <section class="hand-out">
        <h1>
          <Name>{title.trim() || 'Rooms'}</Name>
        </h1>
        <div>
          {result.rooms
            .filter(({ people }) => people.length > 0)
            .map(({ name, people }) => (
              <section key={name}>
                <h2>
                  <Name>{name}</Name>
                </h2>
                {people.toSorted(new Intl.Collator().compare).map((person) => (
                  <p key={person}>
                    <Name>{person}</Name>
                  </p>
                ))}
              </section>
            ))}
        </div>
      </section>
    </>
  );
}

function download(name: string, csv: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  link.download = name;
  link.click();
}
