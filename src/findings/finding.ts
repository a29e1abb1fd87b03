import type { SourceLine } from '../compiler/source';

export type FindingKind =
  | 'deadlock'
  | 'data-race'
  | 'unhandled-exception'
  | 'unobserved-exception'
  | 'unfinished-work'
  | 'ui-freeze'
  | 'cross-thread-access'
  | 'limit'
  | 'unsupported';

/** One link of an explanation, such as one wait in a deadlock's cycle. */
export interface FindingStep {
  readonly text: string;
  readonly at?: SourceLine;
}

/** Something that went wrong in a run, in a learner's words. */
export interface Finding {
  readonly kind: FindingKind;
  /** The whole explanation as plain text: the summary, then every step. */
  readonly message: string;
  /** The lines of the learner's code that take part. */
  readonly lines: readonly number[];
  readonly summary: string;
  readonly steps: readonly FindingStep[];
}
