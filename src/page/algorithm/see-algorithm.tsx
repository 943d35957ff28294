import { Reads } from './reads';
import { Steps } from './steps';

export const SeeAlgorithm = () => (
  <div class="stack loose">
    <header class="stack">
      <h1>How stable pairs are found</h1>
      <p class="lead">
        Pairs are stable when no two people would both rather have each other. Irving’s algorithm finds such
        pairs, or proves that there are none.
      </p>
    </header>
    <Steps />
    <Reads />
  </div>
);
