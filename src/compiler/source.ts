/**
 * Who wrote a file. Each role behaves like its own assembly, so that an answer can neither reach nor replace the
 * code that judges it.
 */
export type SourceRole = 'learner' | 'support' | 'checks' | 'library';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
  /** `learner` when absent. */
  readonly role?: SourceRole;
}

/** A range of a file's text, in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** A line of a file, counted from 1. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
}
