import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { verdictOn } from '../../course/progress';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { Prose } from '../controls/Prose';
import { strings } from '../strings';
import { Toolbar, Troubles } from './Toolbar';
import type { Workspace, WorkspaceProps } from './use-workspace';

export interface ExerciseProps extends WorkspaceProps {
  readonly id: string;
  readonly title: string;
  /** HTML, as are the hints. */
  readonly task: string;
  readonly hints: readonly string[];
}

interface Props {
  readonly exercise: ExerciseProps;
  readonly workspace: Workspace;
  readonly kind: string;
  /** The present answer, in the form in which its verdict is stored. */
  readonly answer: string;
  /** Where the learner works. The solution opens beside it. */
  readonly work: ComponentChildren;
  /** Absent if the course withholds it. */
  readonly solution: ComponentChildren;
  readonly children: ComponentChildren;
  onCheck(): void;
}

/** What every kind of exercise has: a task, a verdict, hints and a solution. */
export function ExerciseFrame(props: Props): JSX.Element {
  const { exercise, workspace } = props;
  const { saved, job } = workspace;
  const [hintsAsked, setHintsAsked] = useState(0);
  const [showsSolution, setShowsSolution] = useState(false);
  const checking = job.state.kind === 'busy' && job.state.activity === 'checking';
  const verdict = checking ? undefined : verdictOn(saved.progress, props.answer);

  return (
    <section
      class={`card exercise not-content${showsSolution && props.solution ? ' with-solution' : ''}`}
      aria-label={exercise.title}
      data-exercise={exercise.id}
      data-verdict={verdict}
    >
      <div class="card-head">
        <p class="eyebrow">
          {props.kind}
          <Standing verdict={verdict} solved={saved.progress.solved} />
        </p>
        <h3>{exercise.title}</h3>
        <Prose html={exercise.task} />
      </div>
      <div class="work">{props.work}</div>
      <Toolbar workspace={workspace} onCheck={props.onCheck}>
        <Button look="quiet" disabled={!saved.ready} onClick={() => setHintsAsked(hintsAsked + 1)}>
          {strings.hint}
        </Button>
        <Button
          look="quiet"
          disabled={!saved.ready}
          aria-expanded={showsSolution}
          onClick={() => setShowsSolution(!showsSolution)}
        >
          {strings.solution}
        </Button>
      </Toolbar>
      {showsSolution &&
        (props.solution ? (
          <div class="solution">{props.solution}</div>
        ) : (
          <p class="section aside" role="note">
            {strings.withheld}
          </p>
        ))}
      <Troubles workspace={workspace} />
      <Hints hints={exercise.hints} asked={hintsAsked} />
      {props.children}
    </section>
  );
}

function Standing({ verdict, solved }: { verdict?: 'passed' | 'failed'; solved: boolean }): JSX.Element | null {
  if (!verdict && !solved) return null;
  return (
    <span class={`standing ${verdict ?? ''}`}>
      <Icon name={verdict === 'failed' ? 'cross' : 'tick'} />
      {verdict ? strings[verdict] : strings.solvedEarlier}
    </span>
  );
}

function Hints({ hints, asked }: { readonly hints: readonly string[]; readonly asked: number }): JSX.Element {
  return (
    <div class="hints" aria-live="polite">
      {hints.slice(0, asked).map((hint, index) => (
        <div key={index} class="hint">
          <p class="eyebrow">{strings.hintOf(index + 1, hints.length)}</p>
          <Prose html={hint} />
        </div>
      ))}
      {asked > hints.length && <p class="hint aside">{strings.noMoreHints}</p>}
    </div>
  );
}
