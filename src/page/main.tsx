import { render } from 'preact';
import { SeeAlgorithm } from './algorithm/see-algorithm';

render(
  <main>
    <SeeAlgorithm />
  </main>,
  document.getElementById('page') as HTMLElement,
);
