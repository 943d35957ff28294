import { pathToFileURL } from 'node:url';
import { topFive } from './instances.mjs';

const GIVEN = ['Amara', 'Björn', 'Chloé', 'Dev', 'Elif', 'Farid', 'Łucja', 'Mei Ling'];
const guest = (person) => `Guest${person}`;
const fullName = (person) => `${GIVEN[person % GIVEN.length]} Lind${person}`;
const CHOICES = 'Choice 1,Choice 2,Choice 3,Choice 4,Choice 5';

/** The lines of each kind of file, from five wishes for each person. */
const FILES = {
  choices: (lists) => [`Name,${CHOICES}`, ...lists.map((list, x) => [x, ...list].map(guest).join())],
  form: (lists) => [
    `Timestamp,Email Address,Your name,${CHOICES},Anything else?`,
    ...lists.map((list, x) =>
      [
        `2026/09/02 10:${10 + (x % 50)}:00`,
        `p${x}@example.org`,
        ...[x, ...list].map(fullName),
        x % 10 === 0 ? '"Early riser, tidy"' : '',
      ].join(),
    ),
  ],
  wishes: (lists) => [
    'Person,Candidate,Rank',
    ...lists.flatMap((list, x) => list.map((y, rank) => `${guest(x)},${guest(y)},${rank + 1}`)),
  ],
  lists: (lists) => lists.map((list, x) => `${guest(x)}: ${list.map(guest).join(', ')}`),
  numbered: (lists) => lists.map((list, x) => `${x}: ${list.join(' ')}`),
  json: (lists) => [JSON.stringify(Object.fromEntries(lists.map((list, x) => [guest(x), list.map(guest)])))],
};

const { dist, file, rows } = JSON.parse(process.argv[3]);
const { parsePreferences } = await import(pathToFileURL(`${dist}/io.js`));
const people = file === 'wishes' ? rows / 5 : rows;
const bytes = Buffer.from(FILES[file](topFive(people, 1)).join('\r\n'));

// A user reads a file once, so the first run is the one to time.
const before = process.cpuUsage();
const { preferences } = await parsePreferences(bytes);
const { user, system } = process.cpuUsage(before);
if (preferences.size !== people) throw new Error(`${preferences.size} people were read, not ${people}.`);
console.log(JSON.stringify({ seconds: (user + system) / 1e6 }));
