import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Action, Goal, PastAction, Position } from '../../stepping/game/puzzle';
import type { Code } from '../code/code';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { strings } from '../strings';
import { colourOf } from './Badge';
import { OutputSoFar, Panel, Queues, Statics, Suspended, Threads } from './panels';
import { ThreadedCode } from './ThreadedCode';

const words = strings.stepper.game;

interface Props {
  readonly code: Code;
  readonly goal: Goal;
  readonly position: Position;
  /** False until the page's script has run. */
  readonly isReady: boolean;
  onMove(choice: number): void;
  onUndo(): void;
}

/** The code, the choices and how things stand. What grows comes last, so that the choices stay under the pointer. */
export function Board({ code, goal, position, isReady, onMove, onUndo }: Props): JSX.Element {
  const { moment, choices, past, moves } = position;
  const [considered, consider] = useState<number>();
  const turn = useRef<HTMLDivElement>(null);
  const hadFocus = useRef(false);
  const id = useId();
  const isOneLine = choices.every(({ at }) => at && at.line === choices[0].at?.line);
  const lastMove = past.findLast(({ move }) => move !== undefined);
  const marked =
    choices[considered ?? -1] ?? (isOneLine && choices[0] ? { ...choices[0], thread: undefined } : lastMove);
  const shown = { moment, file: code.name };

  // The button that was pressed may be gone now. A plain effect could run after the next press, and forget that one.
  useLayoutEffect(() => {
    if (hadFocus.current && document.activeElement === document.body) {
      turn.current?.querySelector<HTMLElement>('.st-choice button, .st-end')?.focus({ preventScroll: true });
    }
    hadFocus.current = false;
  }, [position]);

  return (
    <>
      <ThreadedCode code={code} moment={moment} at={marked?.at} thread={marked?.thread} />
      <div class="section st-turn needs-script" ref={turn}>
        <GoalLine goal={goal} />
        <div class="st-question">
          <p class="eyebrow" id={id}>
            {choices.length > 0 ? words.question : words.ending}
          </p>
          <Button look="quiet" icon="loop" aria-disabled={moves.length === 0} onClick={onUndo}>
            {words.undo}
          </Button>
        </div>
        {choices.length === 0 ? (
          <End position={position} />
        ) : (
          <ul class="st-choices" aria-labelledby={id}>
            {choices.map((choice, index) => (
              <li
                key={index}
                class="st-choice"
                style={colourOf(choice.thread)}
                onPointerEnter={() => consider(index)}
                onPointerLeave={() => consider(undefined)}
              >
                <button
                  type="button"
                  disabled={!isReady}
                  aria-describedby={`${id}-${index}`}
                  onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && consider(index)}
                  onBlur={() => consider(undefined)}
                  onClick={() => {
                    hadFocus.current = true;
                    onMove(index);
                  }}
                >
                  {choice.who}
                </button>{' '}
                <span id={`${id}-${index}`}>
                  <Does action={choice} />
                </span>
              </li>
            ))}
          </ul>
        )}
      </div>
      <div class="section st-columns">
        <div>
          <Threads {...shown} />
          <Statics {...shown} />
          {moment.suspended.items.length > 0 && <Suspended {...shown} />}
          {moment.queues.some(({ waiting }) => waiting.items.length > 0) && <Queues {...shown} />}
        </div>
        <div>
          <Panel name="past" title={words.past}>
            {past.length > 0 ? <Past past={past} /> : <p class="aside">{strings.stepper.nothingYet}</p>}
          </Panel>
          {moment.output !== '' && <OutputSoFar {...shown} />}
        </div>
      </div>
    </>
  );
}

function GoalLine({ goal: { outcome, output } }: { readonly goal: Goal }): JSX.Element {
  const aim = outcome ? words.outcomes[outcome] : words.prints;
  return (
    <p class="st-goal">
      <strong>{words.goal}:</strong> {aim}
      {outcome && output !== undefined && words.andPrints}
      {output === undefined ? (
        '.'
      ) : (
        <>
          {' '}
          <samp>{output.trimEnd() || words.nothing}</samp>
        </>
      )}
    </p>
  );
}

export function endText({ end }: Position): string {
  return end ? `${end.sentence} ${end.isGoal ? words.won : words.missed}` : words.tooLong;
}

function End({ position }: { readonly position: Position }): JSX.Element {
  const isGoal = position.end?.isGoal === true;
  return (
    <p class="st-end" data-reached={isGoal} tabIndex={-1}>
      <Icon name={isGoal ? 'tick' : 'cross'} />
      <span>{endText(position)}</span>
    </p>
  );
}

function Does({ action: { does, at } }: { readonly action: Action }): JSX.Element {
  const place = at && strings.stepper.place(at.line);
  return (
    <>
      {does}
      {place && !does.endsWith(place) && <span class="st-place"> {place}</span>}
    </>
  );
}

/** The learner's moves are numbered. What followed with no choice is set between them. */
export function Past({ past }: { readonly past: readonly PastAction[] }): JSX.Element {
  return (
    <ol class="st-past">
      {past.map((action, index) => (
        <li key={index} class={action.move === undefined ? 'st-forced' : undefined} style={colourOf(action.thread)}>
          <span class="st-number" aria-hidden="true">
            {action.move ?? '·'}
          </span>
          <span>
            <span class="sr-only">{action.move === undefined ? words.forced : words.move(action.move)}: </span>
            <strong>{action.who}</strong> <Does action={action} />
          </span>
        </li>
      ))}
    </ol>
  );
}
