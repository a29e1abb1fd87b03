import type { LessonId } from '../lessons';

export type AdviceKind =
  | 'blocking-in-async'
  | 'async-void'
  | 'async-lambda-as-action'
  | 'dropped-task'
  | 'startnew-async'
  | 'task-outlives-using'
  | 'token-not-passed'
  | 'null-task';

/** A likely mistake in code that compiles. It never affects a grade. Lines and columns count from 1; the end is exclusive. */
export interface Advice {
  readonly kind: AdviceKind;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** What is wrong, in one sentence. */
  readonly message: string;
  /** Why it matters. */
  readonly explanation: string;
  /** What to do. */
  readonly remedy: string;
  readonly lesson: LessonId;
}
