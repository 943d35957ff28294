import { render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { version } from '../../package.json';
import { SeeAlgorithm } from './algorithm/see-algorithm';
import { MakeRooms } from './rooms/make-rooms';

const isAlgorithm = () => location.hash === '#algorithm';

function Page() {
  const [showsAlgorithm, setShowsAlgorithm] = useState(isAlgorithm);
  useEffect(() => addEventListener('hashchange', () => setShowsAlgorithm(isAlgorithm())), []);
  return (
    <>
      <header class="masthead">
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
        {/* Hidden and not removed, so that the work is still there afterwards. */}
        <div hidden={showsAlgorithm}>
          <MakeRooms />
        </div>
        {showsAlgorithm && <SeeAlgorithm />}
      </main>
      <footer class="hint">
        This page works without the internet, and sends and stores nothing. It is part of stable-roommates{' '}
        {version}.
      </footer>
    </>
  );
}

// A browser would open a file that is dropped on it in place of the page.
for (const name of ['dragover', 'drop'] as const)
  addEventListener(name, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());

render(<Page />, document.getElementById('page') as HTMLElement);
