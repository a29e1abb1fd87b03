/** Which of a learner's answers to an exercise goes into the hand-in. */
import type { Exercise } from '../course';
import { type Progress, passingAnswer } from '../progress';
import type { Answer } from './hand-in';

export interface Choice {
  readonly answer: Answer | undefined;
  /**
   * `passed`: it passed, and is what the exercise shows. `earlier`: it passed, and the exercise now shows something else.
   * `lost`: the exercise was solved, but the answer that did it was not kept. `open`: nothing has passed.
   */
  readonly standing: 'passed' | 'earlier' | 'lost' | 'open';
}

/** The last answer that passed or, if none has, the work as it stands. */
export function chooseAnswer(kind: Exercise['kind'], progress: Progress): Choice {
  const current = currentAnswer(kind, progress);
  const passing = passingAnswer(progress);
  const answer = passing === undefined ? undefined : fromChecked(kind, passing);
  if (!answer) return { answer: current, standing: progress.solved ? 'lost' : 'open' };
  return { answer, standing: JSON.stringify(answer) === JSON.stringify(current) ? 'passed' : 'earlier' };
}

function currentAnswer(kind: Exercise['kind'], { code, prediction, moves }: Progress): Answer | undefined {
  switch (kind) {
    case 'code':
      return code === null ? undefined : { code };
    case 'predict':
      return prediction?.length ? { prediction } : undefined;
    case 'schedule':
      return moves?.length ? { moves } : undefined;
  }
}

/** Undoes the way in which each kind of card stores the answer that it checked. The kind may have changed since. */
function fromChecked(kind: Exercise['kind'], text: string): Answer | undefined {
  switch (kind) {
    case 'code':
      return { code: text };
    case 'predict':
      try {
        const prediction: unknown = JSON.parse(text);
        return Array.isArray(prediction) ? { prediction: prediction.map(String) } : undefined;
      } catch {
        return undefined;
      }
    case 'schedule':
      return /^[\d ]*$/.test(text) ? { moves: text.match(/\d+/g)?.map(Number) ?? [] } : undefined;
  }
}
