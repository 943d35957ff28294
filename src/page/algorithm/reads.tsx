import { useEffect, useRef, useState } from 'preact/hooks';
import { Button, InputField } from '../parts/controls';
import { useJob } from '../parts/hooks';
import { formatNumber } from '../parts/text';
import type { TableReads } from '../worker/algorithm';

const SIZES = [10, 20, 30, 50, 70, 100, 150, 200, 300, 500, 700, 1000];
const UNREAD_RGBA = [16, 42, 48, 255];
const READ_RGBA = [255, 214, 110, 255];
/** Smaller pictures are enlarged on the screen, and need sharp pixels. */
const MAX_ENLARGED = 300;

/** The preference table of a random instance, with the entries that the solver read lit up. */
export function Reads() {
  const [instance, setInstance] = useState({ n: 200, seed: 1 });
  const reads = useJob('tableReads', instance).output;
  return (
    <section class="card stack" aria-labelledby="reads-heading">
      <h2 id="reads-heading">Most of the table is never read</h2>
      <p>
        With random wishes, the algorithm reads about 2n<sup>1.5</sup> of the table’s n(n − 1) entries
        (Mertens, 2015). The rest never have to be generated, which is why huge instances can be solved.
      </p>
      <div class="row">
        <InputField
          grow
          label={`n = ${formatNumber(instance.n)} people`}
          type="range"
          max={SIZES.length - 1}
          value={SIZES.indexOf(instance.n)}
          aria-valuetext={`${instance.n} people`}
          onInput={(event) => setInstance({ ...instance, n: SIZES[event.currentTarget.valueAsNumber] })}
        />
        <Button onClick={() => setInstance({ ...instance, seed: instance.seed + 1 })}>Another table</Button>
      </div>
      {reads && (
        <div class="halves">
          <Picture reads={reads} />
          <Counts reads={reads} />
        </div>
      )}
    </section>
  );
}

function Picture({ reads: { n, read } }: { reads: TableReads }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const image = new ImageData(n - 1, n);
    for (let entry = 0; entry < read.length; entry++)
      image.data.set(read[entry] ? READ_RGBA : UNREAD_RGBA, 4 * entry);
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [n, read]);
  return (
    <figure class="stack">
      <canvas
        ref={canvas}
        width={n - 1}
        height={n}
        class={n <= MAX_ENLARGED ? 'reads enlarged' : 'reads'}
        role="img"
        aria-label="The table: a lit band down its left edge, and lit dots scattered over the rest."
      />
      <figcaption class="hint">
        Each row is one person’s list, best first. The band on the left is people reading down their own
        lists. Each dot beyond it is someone looking up how they rank a proposer.
      </figcaption>
    </figure>
  );
}

function Counts({ reads: { n, stats, solvable } }: { reads: TableReads }) {
  const entries = n * (n - 1);
  return (
    <dl class="counts" aria-live="polite">
      <dt>Entries in the table</dt>
      <dd>{formatNumber(entries)}</dd>
      <dt>Entries read</dt>
      <dd>{formatNumber(stats.tableReads)}</dd>
      <dt>
        2n<sup>1.5</sup>
      </dt>
      <dd>{formatNumber(Math.round(2 * n ** 1.5))}</dd>
      <dt>Share that was read</dt>
      <dd>{((100 * stats.tableReads) / entries).toFixed(1)}%</dd>
      <dt>GetData calls</dt>
      <dd>{formatNumber(stats.getDataCalls)}</dd>
      <dt>Proposals held</dt>
      <dd>{formatNumber(stats.proposals)}</dd>
      <dt>Rotations</dt>
      <dd>{formatNumber(stats.rotations)}</dd>
      <dt>Stable matching</dt>
      <dd>{solvable ? 'found' : 'none exists'}</dd>
    </dl>
  );
}
