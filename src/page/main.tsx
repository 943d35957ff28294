import { render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { version } from '../../package.json';
import { Reads } from './algorithm/reads';
import { Walkthrough } from './algorithm/walkthrough';
import { MakeRooms } from './steps/make-rooms';

const isAlgorithm = () => location.hash === '#algorithm';

function Page() {
  const [showsAlgorithm, setShowsAlgorithm] = useState(isAlgorithm);
  useEffect(() => addEventListener('hashchange', () => setShowsAlgorithm(isAlgorithm())), []);
  return (
    <>
      <header class="masthead row spread centred">
        <b>Roommates</b>
        <nav aria-label="Views">
          <a href="#rooms" aria-current={showsAlgorithm ? undefined : 'page'}>
            Make rooms
          </a>
          <a href="#algorithm" aria-current={showsAlgorithm ? 'page' : undefined}>
            See the algorithm
          </a>
        </nav>
      </header>
      <main>
        {/* Hidden rather than removed, so that the user's work is still there when they come back. */}
        <div hidden={showsAlgorithm}>
          <MakeRooms />
        </div>
        {showsAlgorithm && <SeeAlgorithm />}
      </main>
      <footer class="hint">
        This page is part of stable-roommates {version}. It works offline, and does not send or store any
        data.
      </footer>
    </>
  );
}

const SeeAlgorithm = () => (
  <div class="stack loose">
    <header class="stack">
      <h1>How stable pairs are found</h1>
      <p class="lead">
        Pairs are stable when no two people would both rather have each other. Irving’s algorithm finds such
        pairs, or proves that there are none.
      </p>
    </header>
    <Walkthrough />
    <Reads />
  </div>
);

// By default, a browser leaves the page to open a file that is dropped on it.
for (const name of ['dragover', 'drop'] as const)
  addEventListener(name, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());

render(<Page />, document.getElementById('page') as HTMLElement);
