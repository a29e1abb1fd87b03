import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { strings } from '../strings';

interface QuestionProps {
  readonly guess: readonly string[];
  /** The right answer, once the present guess has been checked. */
  readonly truth: readonly string[] | undefined;
  readonly disabled: boolean;
  onChange(guess: readonly string[], news?: string): void;
}

/** Lines to put in order, by dragging or with each line's two buttons. */
export function OrderQuestion({ guess, truth, disabled, onChange }: QuestionProps): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const dragged = useRef<number | null>(null);

  function move(from: number, to: number): void {
    onChange(guess.toSpliced(from, 1).toSpliced(to, 0, guess[from]), strings.moved(guess[from], to + 1, guess.length));
  }

  function step(from: number, direction: 'up' | 'down'): void {
    const to = direction === 'up' ? from - 1 : from + 1;
    if (to < 0 || to >= guess.length) return;
    move(from, to);
    // The rows stay where they are and swap their texts, so the focus has to follow the text.
    list.current?.children[to].querySelector<HTMLElement>(`[data-direction="${direction}"]`)?.focus();
  }

  return (
    <>
      <p class="eyebrow">{strings.orderPrompt}</p>
      <ol class="order" ref={list}>
        {guess.map((line, index) => (
          <li
            key={index}
            draggable={!disabled}
            data-met={truth && truth[index] === line}
            onDragStart={(event) => {
              dragged.current = index;
              event.dataTransfer?.setData('text/plain', line);
            }}
            onDragEnd={() => {
              dragged.current = null;
            }}
            onDragOver={(event) => {
              if (dragged.current !== null) event.preventDefault();
            }}
            onDrop={(event) => {
              event.preventDefault();
              if (dragged.current !== null) move(dragged.current, index);
            }}
          >
            <Icon name="grip" />
            <span class="order-text">{line}</span>
            {truth && <Judgement right={truth[index] === line} />}
            {(['up', 'down'] as const).map((direction) => (
              <Button
                key={direction}
                look="quiet"
                icon={direction}
                disabled={disabled}
                data-direction={direction}
                aria-label={direction === 'up' ? strings.moveUp : strings.moveDown}
                aria-description={line}
                onClick={() => step(index, direction)}
              />
            ))}
          </li>
        ))}
      </ol>
    </>
  );
}

interface PickProps extends QuestionProps {
  readonly name: string;
  readonly choices: readonly string[];
  /** The choices are a program's output, not sentences. */
  readonly verbatim: boolean;
}

export function PickQuestion({ name, choices, verbatim, guess, truth, disabled, onChange }: PickProps): JSX.Element {
  return (
    <fieldset class={verbatim ? 'pick verbatim' : 'pick'} disabled={disabled}>
      <legend class="eyebrow">{strings.pickPrompt}</legend>
      {choices.map((choice) => {
        const picked = guess.includes(choice);
        const right = picked ? truth?.includes(choice) : undefined;
        return (
          <label key={choice} data-met={right}>
            <input type="radio" name={name} checked={picked} onChange={() => onChange([choice])} />
            <span>{choice}</span>
            {right !== undefined && <Judgement right={right} />}
          </label>
        );
      })}
    </fieldset>
  );
}

function Judgement({ right }: { readonly right: boolean }): JSX.Element {
  return (
    <span class="badge" role="img" aria-label={right ? strings.right : strings.wrong}>
      <Icon name={right ? 'tick' : 'cross'} />
    </span>
  );
}
