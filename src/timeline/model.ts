/** A run as a picture needs it. Plain data, with no measures and none of the interface's words. */
import type { SourceLine } from '../compiler/source';
import type { Outcome } from '../runtime/outcome';
import type { QueueRecord, ThreadRole } from '../runtime/trace';

/** An index into `Timeline.times`. Points are in the order in which things happened, and many share a millisecond. */
export type Point = number;

export interface Lane {
  readonly thread: number;
  readonly label: string;
  readonly role: ThreadRole;
  readonly from: Point;
  readonly to: Point;
}

/** What a thread does. Between these it is idle. */
export type OnThread =
  | {
      readonly kind: 'running';
      /** The method, or what was called to start the work, such as `Task.Run`. */
      readonly name: string;
      /** The method that called `name`, if the time went into a plain call. */
      readonly within?: string;
      /** Where it was taken from, if it goes on after an `await`. */
      readonly resumes?: QueueRecord['kind'] | 'inline';
      readonly leaves?: 'await' | 'return' | 'throw';
      /** The first few things that it prints, and how many there are. */
      readonly prints: readonly string[];
      readonly printCount: number;
    }
  /** `name` is the member that blocks. */
  | { readonly kind: 'blocked'; readonly name: string; readonly within?: string; readonly waitsFor?: string }
  /** A console's main thread, held by the runtime until the program is over. */
  | { readonly kind: 'parked' }
  /** One side of a data race. `name` is the variable. */
  | { readonly kind: 'access'; readonly name: string; readonly isWrite: boolean }
  /** `name` is the type of an exception that nothing catches. */
  | { readonly kind: 'crash'; readonly name: string };

/** What waits without a thread. */
export type OffThread =
  | { readonly kind: 'timer' | 'io'; readonly name: string; readonly awaitedBy?: string }
  /** An async method at an `await`. */
  | { readonly kind: 'paused'; readonly name: string; readonly awaits?: string }
  | { readonly kind: 'queued'; readonly name: string; readonly queue: QueueRecord['kind'] }
  /** Any other unfinished task in a deadlock. */
  | { readonly kind: 'pending'; readonly name: string; readonly waitsFor?: string };

export interface Extent {
  readonly from: Point;
  readonly to: Point;
  /** It had not ended when the run did. */
  readonly isOpen: boolean;
  /** The source lines known to take part. The first stands for the span. */
  readonly lines: readonly SourceLine[];
  /** The numbers, from 1, of the finding's steps that tell of it. */
  readonly steps: readonly number[];
}

export type ThreadSpan = OnThread & Extent & { readonly thread: number };
/** The stages of one wait, such as a timer and then a queue, share a track. */
export type WaitSpan = OffThread & Extent & { readonly track: number };
export type Span = ThreadSpan | WaitSpan;

/** From a point of one span to another span's beginning or, for `wakes`, its end. Spans go by their index. */
export interface Arrow {
  readonly kind: 'awaits' | 'resumes' | 'starts' | 'wakes';
  readonly from: number;
  readonly at: Point;
  readonly to: number;
}

/** A thread or a task in a deadlock. It waits for the next. */
export interface Stuck {
  readonly span: number;
  readonly label: string;
  /** `needs` leads from queued work to the thread that would have to run it, and `lock` to a lock's owner. */
  readonly relation: 'waits' | 'needs' | 'lock';
  /** The finding's steps that tell of the way to the next. */
  readonly relationSteps: readonly number[];
  /** How many links between it and the next are left out. */
  readonly skipped: number;
}

export interface Deadlock {
  readonly chain: readonly Stuck[];
  /** The last waits for the first, and not for something that never comes. */
  readonly isCycle: boolean;
}

export interface Timeline {
  readonly outcome: Outcome;
  /** The virtual time of each point, in milliseconds. The last but one ends the run, and open spans reach the last. */
  readonly times: readonly number[];
  /** The threads that ran the program's own code. */
  readonly lanes: readonly Lane[];
  /** In order of their beginnings. */
  readonly spans: readonly Span[];
  readonly arrows: readonly Arrow[];
  readonly deadlock?: Deadlock;
  /** The two accesses of a data race. */
  readonly race?: readonly [number, number];
  /** The run had too many events, and this is its first part. */
  readonly isCut: boolean;
}
