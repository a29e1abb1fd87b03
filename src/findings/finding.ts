import type { SourceLine } from '../compiler/source';
import type { LessonId } from './lessons';

export type FindingKind =
  | 'deadlock'
  | 'data-race'
  | 'unhandled-exception'
  | 'unobserved-exception'
  | 'unfinished-work'
  | 'ui-freeze'
  | 'pool-starvation'
  | 'value-task-reused'
  | 'cross-thread-access'
  | 'limit'
  | 'unsupported';

/** One link of an explanation, such as one wait in a deadlock's cycle. */
export interface FindingStep {
  readonly text: string;
  readonly at?: SourceLine;
  /** In a deadlock, the index in `waits.links` of the link that it tells of. */
  readonly link?: number;
  /** In a deadlock, the blocked thread outside the chain that it tells of. */
  readonly thread?: number;
}

/** Where in a run something happened. */
export interface Moment {
  readonly ms: number;
  /** The index of its event in the trace. A memory access has none, so it has the index of the next event. */
  readonly position: number;
}

/** A thread or a task in a deadlock, and the moment since which it has been stuck. */
export interface WaitLink extends Moment {
  readonly kind: 'thread' | 'task';
  /** The thread's managed id, or the task's number in the trace. */
  readonly id: number;
  /** For a box in a drawing: `UI thread`, `LoadAsync`. */
  readonly label: string;
  /** For the arrow to the next link: `blocked at .Result`, `awaits`, `needs`. */
  readonly relation: string;
  readonly at?: SourceLine;
}

/** Each link waits for the next. In a cycle the last waits for the first; otherwise for what will never happen. */
export interface WaitChain {
  readonly links: readonly WaitLink[];
  readonly isCycle: boolean;
}

/** One side of a data race. */
export interface RaceAccess extends Moment {
  readonly thread: number;
  /** The variable, or the collection's type. */
  readonly name: string;
  readonly isWrite: boolean;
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
  /** What to do about it. It is no part of `message`, so that an exercise can keep it back. */
  readonly remedy?: string;
  /** The lesson that explains it. The simulator's own limits have none. */
  readonly lesson?: LessonId;
  /** Of a deadlock. */
  readonly waits?: WaitChain;
  /** Of a data race, the earlier first. */
  readonly accesses?: readonly [RaceAccess, RaceAccess];
}
