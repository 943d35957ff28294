import { Sentence } from '../parts/text';
import type { Plan } from './plan';

const KINDS = [
  ['broken', 'Breaks'],
  ['lost', 'Loss'],
  ['gained', 'Gain'],
] as const;
const MAX_CHANGES_OF_A_KIND = 8;

interface LastChangeProps {
  plan: Plan;
  /** Screen readers announce it even when it is not shown. */
  isShown: boolean;
}

/** What was done last, and what it gained or broke. */
export function LastChange({ plan: { action, result }, isShown }: LastChangeProps) {
  const { change } = result;
  const isNeutral = change && KINDS.every(([kind]) => change[kind].length === 0);
  return (
    <div role="status" class={isShown ? 'last-change stack tight' : 'visually-hidden'}>
      <p>
        <b>
          <Sentence>{action ?? ''}</Sentence>
        </b>
      </p>
      {isNeutral && <p>Nobody gains or loses a wish.</p>}
      {KINDS.map(([kind, word]) => {
        const all = change?.[kind] ?? [];
        const lines = all.slice(0, MAX_CHANGES_OF_A_KIND);
        if (all.length > lines.length) lines.push(`And ${all.length - lines.length} more.`);
        return lines.map((line) => (
          <p key={line} class="effect">
            <span class={`tag ${kind}`}>{word}</span>{' '}
            <span>
              <Sentence>{line}</Sentence>
            </span>
          </p>
        ));
      })}
    </div>
  );
}
