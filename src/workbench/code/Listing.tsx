import type { JSX } from 'preact';
import type { SourceLine } from '../../compiler/source';
import { clickedLine } from './clicked-line';
import type { Code } from './code';
import type { LineMarks } from './marks';
import { Tokens } from './Tokens';

interface Props {
  readonly code: Code;
  readonly label: string;
  readonly marks?: LineMarks;
  /** Fixes the height at this many lines, whatever the code's length. */
  readonly rows?: number;
  /** Shown if it is a line of this file. */
  readonly picked?: SourceLine | null;
  /** Lets a click, or the up and down arrows, pick a line. */
  onPick?(line: SourceLine | null): void;
}

/** Read-only code. Line numbers and marks are drawn by CSS, so that copying takes the code alone. */
export function Listing({ code, label, marks, rows, picked, onPick }: Props): JSX.Element {
  const pickedLine = picked?.file === code.name ? picked.line : undefined;
  const pick = (line: number | undefined): void => onPick?.(line === undefined ? null : { file: code.name, line });

  function onClick(event: MouseEvent): void {
    const line = clickedLine(event);
    if (line) pick(line === pickedLine ? undefined : line);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') pick(undefined);
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    const line = (pickedLine ?? 0) + (event.key === 'ArrowDown' ? 1 : -1);
    if (line < 1 || line > code.lines.length) return;
    event.preventDefault();
    pick(line);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: this is code, not a form's fieldset
    <pre
      class="listing"
      role="group"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard
      tabIndex={0}
      onClick={onPick && onClick}
      onKeyDown={onPick && onKeyDown}
      style={rows ? { '--rows': rows } : undefined}
    >
      <code>
        {code.lines.map((tokens, index) => (
          <span
            key={index}
            class="line"
            data-line={index + 1}
            aria-current={index + 1 === pickedLine || undefined}
            data-mark={marks?.get(index + 1)}
          >
            <Tokens tokens={tokens} />
            {'\n'}
          </span>
        ))}
      </code>
    </pre>
  );
}
