import type { ComponentChildren, JSX } from 'preact';
import type { Token } from './code';

interface Props {
  readonly tokens: readonly Token[];
  /** Draws the text that has no colour. */
  plain?(text: string): ComponentChildren;
}

/** The coloured text of one line. */
export function Tokens({ tokens, plain = (text) => text }: Props): JSX.Element {
  return (
    <>
      {tokens.map(([text, kind], place) =>
        kind === 'plain' ? (
          plain(text)
        ) : (
          <span key={place} class={kind}>
            {text}
          </span>
        ),
      )}
    </>
  );
}
