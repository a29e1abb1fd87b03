import type { JSX } from 'preact';
import type { Code } from './code';
import type { LineMarks } from './marks';

interface Props {
  readonly code: Code;
  readonly label: string;
  readonly marks?: LineMarks;
  /** Fixes the height at this many lines, whatever the code's length. */
  readonly rows?: number;
}

/** Read-only code. Line numbers and marks are drawn by CSS, so that copying takes the code alone. */
export function Listing({ code, label, marks, rows }: Props): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard
    // biome-ignore lint/a11y/useSemanticElements: this is code, not a form's fieldset
    <pre class="listing" role="group" aria-label={label} tabIndex={0} style={rows ? { '--rows': rows } : undefined}>
      <code>
        {code.lines.map((tokens, index) => (
          <span key={index} class="line" data-mark={marks?.get(index + 1)}>
            {tokens.map(([text, kind], place) =>
              kind === 'plain' ? (
                text
              ) : (
                <span key={place} class={kind}>
                  {text}
                </span>
              ),
            )}
            {'\n'}
          </span>
        ))}
      </code>
    </pre>
  );
}
