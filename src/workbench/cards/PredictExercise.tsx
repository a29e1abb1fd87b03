import type { JSX } from 'preact';
import { type Prediction, truthOf } from '../../course/prediction';
import { withVerdict } from '../../course/progress';
import type { Scenario } from '../../engine/results';
import { Prose } from '../controls/Prose';
import { strings } from '../strings';
import { CodePane } from './CodePane';
import { ExerciseFrame, type ExerciseProps } from './ExerciseFrame';
import { OrderQuestion, PickQuestion } from './questions';
import { LastRun } from './Toolbar';
import { describeRun, useWorkspace } from './use-workspace';

export interface PredictExerciseProps extends ExerciseProps {
  readonly prediction: Prediction;
  /** HTML. */
  readonly explanation?: string;
}

export function PredictExercise(props: PredictExerciseProps): JSX.Element {
  const { prediction, starter, host } = props;
  const workspace = useWorkspace(props);
  const { saved } = workspace;
  const guess = currentGuess(prediction, saved.progress.prediction);
  const truth = truthOf(prediction);
  const answer = JSON.stringify(guess);
  const checked = saved.progress.graded?.answer === answer && workspace.lastRun !== null;

  function setGuess(next: readonly string[], news = ''): void {
    saved.update((progress) => ({ ...progress, prediction: [...next] }));
    workspace.announce(news);
  }

  function check(): void {
    if (guess.length === 0) {
      workspace.announce(strings.pickFirst);
      return;
    }
    const scenario: Scenario = {
      kind: 'program',
      files: [{ name: starter.name, text: starter.text }],
      options: { host },
    };
    workspace.ask(
      'checking',
      (engine) => engine.runScenario(scenario),
      (run) => {
        const passed = answer === JSON.stringify(truth);
        saved.update((progress) => withVerdict(progress, answer, passed));
        return { ...describeRun(scenario, run), news: passed ? strings.predictedRight : strings.predictedWrong };
      },
    );
  }

  const question = { guess, truth: checked ? truth : undefined, disabled: !saved.ready, onChange: setGuess };
  return (
    <ExerciseFrame
      exercise={props}
      workspace={workspace}
      kind={strings.predict}
      answer={answer}
      onCheck={check}
      work={
        <>
          <CodePane workspace={workspace} hosts={[host]} canReset />
          <div class="section">
            {workspace.editor.isOpen && <p class="aside">{strings.originalProgram}</p>}
            {prediction.kind === 'order' ? (
              <OrderQuestion {...question} />
            ) : (
              <PickQuestion {...question} name={props.id} choices={prediction.choices} verbatim={prediction.verbatim} />
            )}
          </div>
        </>
      }
      solution={
        props.explanation && (
          <>
            <p class="file-bar">{strings.answerHeading}</p>
            <div class="section">
              <p class="answer">{truth.join('\n')}</p>
              <Prose html={props.explanation} />
            </div>
          </>
        )
      }
    >
      <LastRun workspace={workspace} />
      {checked && props.explanation && (
        <div class="section">
          <p class="eyebrow">{strings.explanationHeading}</p>
          <Prose html={props.explanation} />
        </div>
      )}
    </ExerciseFrame>
  );
}

/** The stored guess, unless the exercise has changed since so that it no longer fits the question. */
function currentGuess(prediction: Prediction, stored: readonly string[] | null): readonly string[] {
  switch (prediction.kind) {
    case 'order': {
      const fits = stored?.toSorted().join('\n') === prediction.shuffled.toSorted().join('\n');
      return stored && fits ? stored : prediction.shuffled;
    }
    case 'pick':
      return stored?.filter((choice) => prediction.choices.includes(choice)) ?? [];
  }
}
