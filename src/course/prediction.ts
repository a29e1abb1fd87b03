/** Turns a run of a `predict` exercise's program into the question that the learner sees. */
import type { RunResult } from '../engine/results';
import type { Outcome } from '../runtime/outcome';
import type { PredictExercise } from './course';

export type Prediction =
  /** An ordering is right if its texts equal `answer`, so equal lines can change places. */
  | { readonly kind: 'order'; readonly shuffled: readonly string[]; readonly answer: readonly string[] }
  /** `answer` indexes `choices`, and is -1 if none is right. `verbatim` choices are program output. */
  | { readonly kind: 'pick'; readonly choices: readonly string[]; readonly verbatim: boolean; readonly answer: number };

const outcomeChoices: readonly (readonly [Outcome, string])[] = [
  ['completed', 'It runs to the end.'],
  ['crashed', 'It crashes with an unhandled exception.'],
  ['deadlock', 'It hangs for ever.'],
  ['compile-error', 'It does not compile.'],
];

export function predictionOf(
  exercise: Pick<PredictExercise, 'ask' | 'choices'>,
  run: Pick<RunResult, 'outcome' | 'stdout'>,
): Prediction {
  const output = run.stdout.trimEnd();
  switch (exercise.ask) {
    case 'order': {
      const answer = output.split('\n');
      return { kind: 'order', shuffled: shuffle(answer), answer };
    }
    case 'outcome': {
      const answer = outcomeChoices.findIndex(([outcome]) => outcome === run.outcome);
      return { kind: 'pick', choices: outcomeChoices.map(([, text]) => text), verbatim: false, answer };
    }
    case 'output': {
      const choices = exercise.choices.map((choice) => choice.trimEnd());
      return { kind: 'pick', choices, verbatim: true, answer: choices.indexOf(output) };
    }
  }
}

/** The right answer, in the form in which a learner's is stored. */
export function truthOf(prediction: Prediction): readonly string[] {
  return prediction.kind === 'order' ? prediction.answer : [prediction.choices[prediction.answer]];
}

/** An order that is the same in every build, depends only on the texts, and is not the answer. */
function shuffle(lines: readonly string[]): string[] {
  const hash = (text: string): number =>
    [...text].reduce((sum, character) => Math.imul(sum ^ character.charCodeAt(0), 0x9e3779b1) >>> 0, 1);
  const shuffled = lines.toSorted((a, b) => hash(a) - hash(b));
  return shuffled.every((line, index) => line === lines[index]) ? shuffled.reverse() : shuffled;
}
