import type { Runtime } from '../runtime/runtime';
import { AwaiterValue, awaitOptions, capture, YieldValue } from '../runtime/tasks/awaiting';
import type { TaskObject } from '../runtime/tasks/task';
import type { QueueRecord } from '../runtime/trace';
import type { CodeFrame } from '../vm/frames';
import { frameOf, innermostFrame, libraryCallOf } from '../vm/inspect';
import type { Coroutine } from '../vm/machine';
import type { Value } from '../vm/values';
import { callName, type Names } from './names';

const finishedKept = 4;

/** Where an `await` will go on. `declined` is `ConfigureAwait(false)`; `custom` is an awaiter of the program's own. */
export type Capture =
  { readonly kind: 'captured'; readonly queue: QueueRecord } | { readonly kind: 'nothing' | 'declined' | 'custom' };

export interface Awaiting {
  readonly frame: CodeFrame;
  readonly awaited: TaskObject | undefined;
  readonly isYield: boolean;
  readonly capture: Capture;
}

export interface KnownTask {
  readonly task: TaskObject;
  /** `LoadAsync`, `Task.Delay on line 4`, with a number from the second of that name on. */
  readonly name: string;
  /** The latest `await` of the async method whose task it is. */
  awaiting: Awaiting | undefined;
  /** It has not come back from that `await` yet. */
  isSuspended: boolean;
}

/** The tasks that a learner knows of: those of their async methods, and those that their calls returned. */
export class TaskBook {
  readonly unfinished = new Map<number, KnownTask>();
  /** The last few, oldest first. */
  readonly finished: KnownTask[] = [];
  private readonly known = new WeakMap<TaskObject, KnownTask>();
  private readonly uses = new Map<string, number>();
  /** The task that the call in progress made last. */
  private readonly lastMade = new WeakMap<CodeFrame, { readonly pc: number; readonly entry: KnownTask }>();

  /** Known not to be in `lastMade`, which spares a loop the look-up. */
  private withoutCall: CodeFrame | undefined;
  private newAsync: TaskObject | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly names: Names,
  ) {}

  of(task: TaskObject | null | undefined): KnownTask | undefined {
    return task ? this.known.get(task) : undefined;
  }

  /** "the task of LoadAsync", "the task from Task.Delay on line 4". */
  describe(task: TaskObject | null | undefined): string {
    const entry = this.of(task);
    return entry ? `the task ${entry.awaiting ? 'of' : 'from'} ${entry.name}` : 'a task';
  }

  /** The frame has begun another statement, so its next call is a new one. */
  endCall(frame: CodeFrame): void {
    if (frame !== this.withoutCall) this.lastMade.delete(frame);
    this.withoutCall = frame;
  }

  track(task: TaskObject): void {
    // Whose method it is comes out when it suspends, which is next.
    if (task.origin.kind === 'async') this.newAsync = task;
    else this.enterFromCall(task);
  }

  /** A call may make several tasks. The one that it returns is made last, and stands for them all. */
  private enterFromCall(task: TaskObject): void {
    const frame = innermostFrame(this.runtime.thread.fiber);
    const call = frame && this.names.isShown(frame.line) ? libraryCallOf(frame) : undefined;
    if (!frame || !call) return;
    const earlier = this.lastMade.get(frame);
    const replaced = earlier?.pc === frame.pc ? earlier.entry : undefined;
    if (replaced) this.unfinished.delete(replaced.task.serial);
    const entry = this.enter(task, replaced?.name ?? this.numbered(callName(call.method), this.names.on(frame.line)));
    this.lastMade.set(frame, { pc: frame.pc, entry });
    this.withoutCall = undefined;
  }

  suspend(task: TaskObject, coroutine: Coroutine, awaiter: Value): void {
    this.names.noteMethod(coroutine.name, coroutine.at);
    if (!coroutine.at && task === this.newAsync) this.enterFromCall(task);
    this.newAsync = undefined;
    if (!this.names.isShown(coroutine.at)) return;
    const entry = this.known.get(task) ?? this.enter(task, this.numbered(coroutine.name));
    entry.awaiting = {
      frame: frameOf(coroutine),
      awaited: (awaiter instanceof AwaiterValue && awaiter.task) || undefined,
      isYield: awaiter instanceof YieldValue,
      capture: this.captureOf(awaiter),
    };
  }

  finish(serial: number): KnownTask | undefined {
    const entry = this.unfinished.get(serial);
    if (!entry) return undefined;
    this.unfinished.delete(serial);
    if (this.finished.push(entry) > finishedKept) this.finished.shift();
    return entry;
  }

  private enter(task: TaskObject, name: string): KnownTask {
    const entry: KnownTask = { task, name, awaiting: undefined, isSuspended: false };
    this.known.set(task, entry);
    this.unfinished.set(task.serial, entry);
    return entry;
  }

  private numbered(name: string, place = ''): string {
    const count = (this.uses.get(name + place) ?? 0) + 1;
    this.uses.set(name + place, count);
    return `${name}${count === 1 ? '' : ` #${count}`}${place}`;
  }

  private captureOf(awaiter: Value): Capture {
    if (!(awaiter instanceof AwaiterValue || awaiter instanceof YieldValue)) return { kind: 'custom' };
    if (awaiter instanceof AwaiterValue && !(awaiter.options & awaitOptions.ContinueOnCapturedContext)) {
      return { kind: 'declined' };
    }
    const { host } = this.runtime;
    const captured = capture(this.runtime);
    if (captured.kind === 'nothing') return captured;
    const queue =
      captured.kind === 'context' ? host.describeContext(captured.context) : host.describeScheduler(captured.scheduler);
    return { kind: 'captured', queue };
  }
}
