import { listOf } from '../../support/words';
import { Button } from '../parts/controls';
import { counted, Sentence, Sentences } from '../parts/text';
import type { Update } from '../worker/result';

/** Says who has to be told of a new room after a late change, and offers more moves if they would help. */
export function UpdateReport({ update, onAllow }: { update: Update; onAllow(maxMoves: number): void }) {
  const { moved, joined, left, offer } = update;
  const lines = [
    ...moved.map(({ person, from, to }) => `${person} moves from ${from} to ${to}.`),
    ...joined.map(({ person, to }) => `${person} is new, in ${to}.`),
    ...(left.length > 0 ? [`No longer coming: ${listOf(left, Infinity)}.`] : []),
  ];
  const but = offer?.harmed.length ? `, but ${listOf(offer.harmed)} may then not be` : '';
  return (
    <section class="card stack tight update">
      <h2>
        In this update,{' '}
        {moved.length > 0 ? counted(moved.length, 'person moves', 'people move') : 'nobody moves'}.
      </h2>
      <Sentences items={lines} max={Infinity} />
      {offer && (
        <div class="row centred">
          <Button onClick={() => onAllow(offer.maxMoves)}>
            Let {counted(offer.maxMoves - moved.length, 'more person', 'more people')} move
          </Button>
          <p>
            <Sentence>{`Then ${listOf(offer.helped)} can be with someone they chose${but}.`}</Sentence>
          </p>
        </div>
      )}
    </section>
  );
}
