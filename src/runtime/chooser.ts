/** Something that could take the next step: a thread, or a piece of pool work that has not started. */
export interface Candidate {
  /** Counts up in order of creation, so it is the same in every run that made the same choices so far. */
  readonly id: number;
  readonly label: string;
}

/** Whether I/O is slow or instant, or which pool thread takes a work item. */
export type CaseKind = 'io' | 'worker';

/** Decides everything that real .NET leaves to chance. The same answers always give the same run. */
export interface Chooser {
  /**
   * How many instructions a thread may run between two scheduling points before the chooser is asked anyway. With
   * infinity, as in a search, the usual pick is never to switch, and a loop that only waits is set aside.
   */
  readonly slice: number;
  /** Whether there is a switch after every step too, so that one can fall before a collection is used or work is queued. */
  readonly splitsAfterSteps?: boolean;
  /** Whether it is asked which pool thread takes each work item. */
  readonly picksWorkers?: boolean;
  readonly history?: History;
  /** The index of the candidate that steps next. There are at least two; `usual` is what real .NET would tend to do. */
  pickNext(candidates: readonly Candidate[], usual: number): number;
  /** Which of several things happens. Case 0 is the usual one. */
  pickCase(count: number, about: CaseKind): number;
  /** Several threads have queued work in a millisecond in which the pool was full, so their order matters. */
  noteCrowding?(): void;
  /** The clock has moved, and so many threads and work items were due at the new time. */
  noteDue?(count: number): void;
  /** Whether a plain read or write of the variable with this name is a scheduling point. */
  splitsAt(name: string): boolean;
}

/**
 * How a step uses something that other threads can reach. `count` is a change that commutes with other counts, but
 * that could turn one of them into a `write`, as when the last arrival at a countdown has more to do than the others.
 * `peek` is a read whose order against a write does not call for another run, because the caller knows that run to be
 * covered or asks for it by other means. `glance` is a peek as long as no run has had a `holdUp`, and then a read.
 */
export type Use = 'read' | 'write' | 'count' | 'peek' | 'glance';

/** Told what each step depends on, so that an explorer can tell which orders matter. Steps are numbered from 0. */
export interface History {
  beginStep(candidate: Candidate): void;
  touch(object: object, use: Use): void;
  /** From here on, the current step could not have happened before that one. */
  follows(step: number): void;
  /** The current step goes on under the next number, with no choice in between. */
  continueStep?(): void;
  /** That step made room for the current one, as others might have done in its place. */
  takesTurnOf?(step: number): void;
  /** A pool thread may wait here, or work waited for a thread, so it matters what else a thread has to do. */
  holdUp?(): void;
  /** Nothing could run: every later step follows every earlier one. */
  tick(): void;
  /** Any of these could have gone before the current step, which keeps them from showing it, as by ending the process. */
  cutOff(candidates: readonly Candidate[]): void;
}

export const usualChooser: Chooser = {
  // A prime, so that the slices of a loop do not all end at the same instruction.
  slice: 4999,
  pickNext: (_, usual) => usual,
  pickCase: () => 0,
  splitsAt: () => false,
};
