import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { withVerdict } from '../../course/progress';
import type { Scenario } from '../../engine/results';
import type { PastAction, Position, Puzzle } from '../../stepping/game/puzzle';
import { CodePane } from '../cards/CodePane';
import { ExerciseFrame, type ExerciseProps } from '../cards/ExerciseFrame';
import { LastRun } from '../cards/Toolbar';
import { describeRun, useWorkspace } from '../cards/use-workspace';
import { Button } from '../controls/Button';
import { Prose } from '../controls/Prose';
import { FaultNote } from '../engine/FaultNote';
import { strings } from '../strings';
import { Board, endText, Past } from './Board';
import { usePosition } from './use-position';
import './moment.css';
import './board.css';

const words = strings.stepper.game;

export interface ScheduleExerciseProps extends ExerciseProps {
  readonly puzzle: Puzzle;
  /** The position before any move. */
  readonly opening: Position;
  /** Found by the engine when the site was built. */
  readonly solution?: { readonly moves: readonly number[]; readonly past: readonly PastAction[] };
  /** HTML. */
  readonly explanation?: string;
}

/** The learner plays the scheduler. Only the moves are stored; the engine works out the rest from them. */
export function ScheduleExercise(props: ScheduleExerciseProps): JSX.Element {
  const { puzzle, opening, solution, starter, host } = props;
  const workspace = useWorkspace(props);
  const { saved } = workspace;
  const moves = saved.progress.moves ?? [];
  const answer = moves.join(' ');
  const { position, isCurrent, fault, retry } = usePosition(puzzle, opening, moves);
  /** What to do once the position that the learner has asked for is here. Moves from storage are not announced. */
  const pending = useRef<{ readonly kind: 'move' | 'undo' | 'check'; readonly answer: string }>();

  function play(next: readonly number[], kind: 'move' | 'undo'): void {
    pending.current = { kind, answer: next.join(' ') };
    saved.update((progress) => ({ ...progress, moves: [...next] }));
  }

  function check(): void {
    const { end } = position;
    if (!isCurrent) pending.current = { kind: 'check', answer };
    else if (end) {
      const scenario: Scenario = {
        kind: 'program',
        files: [puzzle.program],
        options: { host, schedule: end.schedule },
      };
      saved.update((progress) => withVerdict(progress, answer, end.isGoal));
      const news = endText(position);
      workspace.ask(
        'checking',
        (engine) => engine.runScenario(scenario),
        (run) => {
          const { evidence, ...rest } = describeRun(scenario, run);
          // The board already says how it ended, so the page is not scrolled to the report.
          return { ...rest, news, evidence: { ...evidence, isFromView: true } };
        },
      );
    } else {
      saved.update((progress) => withVerdict(progress, answer, false));
      workspace.announce(position.choices.length > 0 ? words.unfinished : words.tooLong);
    }
  }

  useEffect(() => {
    // An effect can run late, when the next move has already been asked for.
    if (!isCurrent || pending.current?.answer !== answer) return;
    const { kind } = pending.current;
    pending.current = undefined;
    if (kind === 'undo') workspace.announce(words.undone);
    else if (kind === 'check' || position.choices.length === 0) check();
    else workspace.announce(latestNews(position));
  }, [position, isCurrent]);

  const hasCopy = workspace.editor.isOpen || workspace.text !== starter.text || saved.progress.setAside.length > 0;
  const shownScenario = workspace.lastRun?.scenario;
  const shownSchedule = shownScenario?.kind === 'program' ? shownScenario.options.schedule : undefined;
  const reported = useRef(new Set<string>());
  if (position.end) reported.current.add(position.end.schedule);
  const isOfOldGame =
    !!shownSchedule && shownSchedule !== position.end?.schedule && reported.current.has(shownSchedule);

  return (
    <ExerciseFrame
      exercise={props}
      workspace={workspace}
      kind={words.kind}
      answer={answer}
      onCheck={check}
      work={
        <>
          {hasCopy ? (
            <>
              <CodePane workspace={workspace} hosts={[host]} canReset />
              <p class="section aside">{words.original}</p>
            </>
          ) : (
            <div class="file-bar">
              <span class="file-name">{starter.name}</span>
              <span class="host" title={strings.hostTitle}>
                {strings.hosts[host]}
              </span>
              <span class="file-actions needs-script">
                <Button look="quiet" disabled={!saved.ready} onClick={workspace.reset}>
                  {strings.reset}
                </Button>
              </span>
            </div>
          )}
          <div class="st-board" data-moves={position.moves.length} aria-busy={!isCurrent && !fault}>
            <Board
              code={starter}
              goal={puzzle.goal}
              position={position}
              isReady={saved.ready}
              onMove={(choice) => isCurrent && play([...position.moves, choice], 'move')}
              onUndo={() => moves.length > 0 && play((isCurrent ? position.moves : moves).slice(0, -1), 'undo')}
            />
          </div>
          {fault && (
            <div class="section">
              <FaultNote fault={fault} ours={words.failed}>
                <Button onClick={retry}>{strings.stepper.retry}</Button>
              </FaultNote>
            </div>
          )}
        </>
      }
      solution={
        solution &&
        props.explanation && (
          <>
            <p class="file-bar">{words.solution}</p>
            <div class="section st-solution">
              <Past past={solution.past} />
              <Button icon="play" onClick={() => play(solution.moves, 'move')}>
                {words.playSolution}
              </Button>
              <Prose html={props.explanation} />
            </div>
          </>
        )
      }
    >
      {position.end?.isGoal && props.explanation && (
        <div class="section">
          <p class="eyebrow">{strings.explanationHeading}</p>
          <Prose html={props.explanation} />
        </div>
      )}
      {!isOfOldGame && <LastRun workspace={workspace} />}
    </ExerciseFrame>
  );
}

/** The last move, and the last thing that followed from it. */
function latestNews({ past }: Position): string {
  const since = past.slice(past.findLastIndex(({ move }) => move !== undefined));
  const told = since.length > 2 ? [since[0], since[since.length - 1]] : since;
  return told.map(({ who, does }) => `${who} ${does}.`).join(' ');
}
