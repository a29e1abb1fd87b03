/** What stepping shows of a run, as plain data. Long lists are cut short, and say how much they left out. */
import type { SourceFile, SourceLine } from '../compiler/source';
import type { ThreadRole } from '../runtime/trace';

export interface Some<Item> {
  readonly items: readonly Item[];
  readonly leftOut: number;
}

export interface VariableState {
  readonly name: string;
  /** As a debugger writes it: `3`, `"Ann"`, `[1, 2]`. */
  readonly value: string;
  /** It had another value, or none, a step earlier. */
  readonly isChanged: boolean;
}

export interface FrameState {
  readonly method: string;
  readonly at: SourceLine;
  readonly variables: Some<VariableState>;
}

export interface ThreadState {
  readonly id: number;
  readonly role: ThreadRole;
  readonly label: string;
  /** `ready` could run, but another thread has the turn. `idle` has nothing of the program's to do. */
  readonly state: 'running' | 'ready' | 'blocked' | 'idle';
  /** What it waits for, or what it does if that is not the learner's code. */
  readonly detail: string;
  /** Innermost first. */
  readonly stack: Some<FrameState>;
}

export interface SuspendedMethod extends FrameState {
  /** Tells apart the calls of one method. */
  readonly name: string;
  /** It is in a queue, because what it awaited has finished. */
  readonly isQueued: boolean;
  /** What it waits for now, and where it will go on. */
  readonly detail: string;
}

export interface TaskState {
  readonly name: string;
  readonly state: 'unstarted' | 'waiting' | 'queued' | 'running' | 'succeeded' | 'faulted' | 'canceled';
  /** Its result, or its exception. */
  readonly detail: string;
}

export interface QueueState {
  readonly kind: 'pool' | 'ui' | 'request';
  readonly waiting: Some<string>;
}

/** How everything stands at one instant. */
export interface Moment {
  readonly ms: number;
  readonly threads: Some<ThreadState>;
  readonly suspended: Some<SuspendedMethod>;
  /** The unfinished ones, and the last few to finish. */
  readonly tasks: Some<TaskState>;
  readonly queues: readonly QueueState[];
  readonly statics: Some<VariableState>;
  /** The end of what has been printed so far. */
  readonly output: string;
  readonly isOutputCut: boolean;
}

export interface Step extends Moment {
  readonly index: number;
  /** What has just happened, and why. */
  readonly sentence: string;
  /** The thread that did it. Absent in the last step, which says how the run ended. */
  readonly thread: number | undefined;
  readonly at: SourceLine | undefined;
  /** The nearest steps in which more happens than a thread going from one line to the next. */
  readonly previousEvent: number;
  readonly nextEvent: number;
}

export interface StepWindow {
  /** How many steps the whole run has; absent if it was stopped once the window was full. */
  readonly total: number | undefined;
  readonly steps: readonly Step[];
  /** The code that the steps point into. */
  readonly files: readonly SourceFile[];
}

export interface WindowRequest {
  readonly from: number;
  readonly count: number;
  /** Whether to run on to the end, to count the steps. */
  readonly needsTotal?: boolean;
}

/** Takes no more from `all` than it keeps. */
export function some<Source, Item>(
  all: Iterable<Source>,
  count: number,
  most: number,
  describe: (source: Source) => Item,
): Some<Item> {
  const items: Item[] = [];
  for (const source of all) {
    if (items.length === most) break;
    items.push(describe(source));
  }
  return { items, leftOut: count - items.length };
}
