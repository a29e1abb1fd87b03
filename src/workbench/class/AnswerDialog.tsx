import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Entry } from '../../course/gradebook/gradebook';
import { labelOf } from '../../course/gradebook/names';
import type { Question } from '../../course/gradebook/rubric';
import { Button } from '../controls/Button';
import { classStrings as words } from '../strings/class';
import { AnswerView } from './answers';
import { signs, stateOf } from './grid-rows';

/** One of several learners' answers to a question. */
export interface Opened {
  readonly question: Question;
  readonly entries: readonly Entry[];
  readonly index: number;
  /** The goal whose failure is of interest, if not the first. */
  readonly goal?: string;
}

interface Props {
  readonly opened: Opened;
  onOpen(opened: Opened): void;
  onClose(): void;
}

export function AnswerDialog({ opened, onOpen, onClose }: Props): JSX.Element {
  const { question, entries, index, goal } = opened;
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const entry = entries[index];
  const piece = entry.pieces.get(question.id);
  const state = stateOf(entry, question);
  const turn = (by: number): void => onOpen({ ...opened, index: (index + by + entries.length) % entries.length });

  function onClick({ target }: MouseEvent): void {
    if (target === dialog.current) dialog.current?.close();
    // A finding links to its lesson, and leaving this page would lose the class.
    else if (target instanceof Element) target.closest('a')?.setAttribute('target', '_blank');
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: this is a click beside the dialog, which Esc closes too
    <dialog ref={dialog} class="card class-answer" aria-labelledby="answer-title" onClose={onClose} onClick={onClick}>
      <div class="answer-sheet">
        <header>
          <div id="answer-title" aria-live="polite">
            <p class="eyebrow">{words.worth(question.title, question.points)}</p>
            <h2>
              <bdi>{labelOf(entry)}</bdi>
            </h2>
          </div>
          <div class="buttons">
            {entries.length > 1 && (
              <>
                <Button onClick={() => turn(-1)}>{words.previous}</Button>
                <span class="aside">{words.share(index + 1, entries.length)}</span>
                <Button onClick={() => turn(1)}>{words.next}</Button>
              </>
            )}
            <Button icon="cross" look="quiet" autofocus onClick={() => dialog.current?.close()}>
              {words.close}
            </Button>
          </div>
        </header>
        <div class="answer-facts">
          <strong data-result={state}>
            <span aria-hidden="true">{signs[state]}</span> {words.states[state]}
          </strong>
          <span class="aside">{entry.submission?.path}</span>
        </div>
        <div class="answer-body">{piece && <AnswerView key={index} piece={piece} goal={goal} />}</div>
      </div>
    </dialog>
  );
}
