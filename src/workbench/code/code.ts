import type { TokenKind } from './theme';

export type Token = readonly [text: string, kind: TokenKind];

/** A C# file and its colouring, a row of tokens per line. */
export interface Code {
  readonly name: string;
  readonly text: string;
  readonly lines: readonly (readonly Token[])[];
}

export function splitLines(text: string): string[] {
  return text.replace(/\r?\n$/, '').split(/\r?\n/);
}

export function uncoloured(name: string, text: string): Code {
  return { name, text, lines: splitLines(text).map((line) => [[line, 'plain']]) };
}
