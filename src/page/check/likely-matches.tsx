import { Button } from '../parts/controls';
import { counted, Name, Sentence } from '../parts/text';
import type { Addition, Question } from '../worker/questions';
import { QuestionBox } from './question-card';

interface LikelyMatchesProps {
  questions: Question[];
  onAccept(addition: Addition): void;
  /** Turns the match for this text into a question of its own. */
  onDoubt(text: string): void;
}

/** The wishes that are very likely a misspelling or a nickname of one person, to be accepted together. */
export function LikelyMatches({ questions, onAccept, onDoubt }: LikelyMatchesProps) {
  if (questions.length === 0) return null;
  const decisions = questions.flatMap(({ replies }) => replies[0].decisions ?? []);
  return (
    <QuestionBox>
      <legend>These wishes look like misspellings or nicknames. Are the matches right?</legend>
      <ul class="matches">
        {questions
          .flatMap(({ likely }) => likely ?? [])
          .map(({ text, meant, writers }) => (
            <li key={`${text} ${meant}`}>
              <span>
                “<Name>{text}</Name>” is{' '}
                <b>
                  <Name>{meant}</Name>
                </b>{' '}
                <span class="hint">
                  <Sentence>{`by ${writers}`}</Sentence>
                </span>
              </span>
              <Button quiet label={`Change the match for ${text}`} onClick={() => onDoubt(text)}>
                Change
              </Button>
            </li>
          ))}
      </ul>
      <div>
        <Button primary onClick={() => onAccept({ decisions })}>
          Accept {counted(questions.length, 'match', 'matches')}
        </Button>
      </div>
    </QuestionBox>
  );
}
