import type { WatchPoint } from '../compiler/emit/instruction';
import type { SourceLine } from '../compiler/source';
import type { TypeSymbol } from '../compiler/symbols/types';
import type { Subject } from '../runtime/execute';
import type { Runtime } from '../runtime/runtime';
import { AwaiterValue } from '../runtime/tasks/awaiting';
import type { TaskObject } from '../runtime/tasks/task';
import type { SimThread } from '../runtime/thread';
import type { EventOf, TraceEvent } from '../runtime/trace';
import type { Watcher } from '../runtime/watcher';
import type { CodeFrame, Frame } from '../vm/frames';
import { type CodeWatcher, innermostFrame } from '../vm/inspect';
import { loadWatched } from '../vm/loaded-program';
import type { Coroutine } from '../vm/machine';
import type { ExceptionValue, Value } from '../vm/values';
import type { Names } from './names';
import { type KnownTask, TaskBook } from './task-book';

/** A line that a thread has run this often since its last event is passed over, so that a long loop is a few steps. */
export const mostRounds = 12;

/** How a thread gets to a line: as a method's first, from another frame, from another line, or round a loop within it. */
export type Arrival = 'in' | 'back' | 'on' | 'again';

/** Something worth telling that the current thread has just done. It points into the run, so it is read at once. */
export type Incident =
  | { readonly kind: 'line'; readonly frame: CodeFrame; readonly came: Arrival }
  | {
      readonly kind: 'accessed';
      readonly name: string;
      readonly isWrite: boolean;
      readonly value: Value;
      readonly type: TypeSymbol;
    }
  | { readonly kind: 'awaited'; readonly frame: CodeFrame; readonly task: TaskObject | null }
  | { readonly kind: 'threw' | 'caught'; readonly exception: ExceptionValue }
  | { readonly kind: 'skipping' }
  | { readonly kind: 'started' | 'suspended' | 'queued' | 'completed'; readonly entry: KnownTask }
  | { readonly kind: 'resumed'; readonly entry: KnownTask; readonly wasQueued: boolean }
  | { readonly kind: 'event'; readonly event: TraceEvent }
  /** No thread did it. */
  | { readonly kind: 'outside'; readonly event: EventOf<'click-made' | 'pool-size'> };

interface Trail {
  readonly thread: SimThread;
  /** The label of the message or work item in hand. */
  work: string | undefined;
  /** Whether anything has been told of that work. */
  isWorkTold: boolean;
  frame: CodeFrame | undefined;
  line: number;
  /** The statements of that line that have been passed. One that comes up again begins another round of a loop. */
  passed: number[];
  /** How often it has come to each line since its last event. */
  readonly rounds: Map<SourceLine, number>;
  isSkipping: boolean;
}

/** The subject, with a lookout on each of its runs. */
export function watched(subject: Subject, lookOut: (runtime: Runtime) => void): Subject {
  return { ...subject, program: loadWatched(subject.program.program), watch: lookOut };
}

/** Watches one run, and picks out what a learner can see happen in it. */
export class Lookout implements Watcher, CodeWatcher {
  readonly tasks: TaskBook;
  private readonly trails = new Map<SimThread, Trail>();
  private latest: Trail | undefined;

  constructor(
    readonly runtime: Runtime,
    readonly names: Names,
    private readonly listener: (incident: Incident) => void,
  ) {
    this.tasks = new TaskBook(runtime, names);
    runtime.watcher = this;
    runtime.vm.watcher = this;
  }

  workOf(thread: SimThread): string | undefined {
    const work = this.trails.get(thread)?.work;
    return work && this.names.work(work);
  }

  passed(point: WatchPoint, frame: CodeFrame, value: Value): void {
    const trail = this.trail();
    const at = frame.line;
    if (point.kind === 'statement') this.tasks.endCall(frame);
    // A long loop spends all its time here.
    if (trail.isSkipping && (point.kind !== 'statement' || (at && (trail.rounds.get(at) ?? 0) > mostRounds))) return;
    if (!this.names.isShown(at)) return;
    if (point.kind === 'statement') this.arrive(trail, frame, at, point.isFirst);
    else if (point.kind === 'accessed') {
      const { access, isWrite, type } = point;
      const { vm, chooser } = this.runtime;
      // Only where threads may be switched does an access matter by itself.
      if (!vm.observer || !(access.isVolatile || chooser.splitsAt(access.name))) return;
      this.tellQuietly({ kind: 'accessed', name: access.name, isWrite, value, type });
    } else if (!this.names.isOwn(at)) return;
    else if (point.kind === 'caught') this.tellQuietly({ kind: 'caught', exception: value as ExceptionValue });
    else this.tellQuietly({ kind: 'awaited', frame, task: value instanceof AwaiterValue ? value.task : null });
  }

  threw(exception: ExceptionValue, handler: Frame | undefined): void {
    const frame = innermostFrame(this.runtime.thread.fiber);
    if (!frame || !this.names.isShown(frame.line) || this.trail().isSkipping) return;
    // One that the library catches itself never reaches the program.
    if (!handler || handler.depth <= frame.depth) this.tellQuietly({ kind: 'threw', exception });
  }

  tracks(task: TaskObject): void {
    this.tasks.track(task);
  }

  suspends(task: TaskObject, coroutine: Coroutine, awaiter: Value): void {
    this.tasks.suspend(task, coroutine, awaiter);
  }

  started(task: TaskObject): void {
    const entry = this.tasks.of(task);
    if (entry && !task.isCompleted) this.tell({ kind: 'started', entry });
  }

  queued({ task }: { readonly task?: TaskObject }): void {
    const entry = this.tasks.of(task);
    // A context of the program's own may have run it at once.
    if (entry?.awaiting && entry.task.queuedOn) this.tell({ kind: 'queued', entry });
  }

  recorded(event: TraceEvent): void {
    const trail = this.trail();
    if (event.kind === 'click-made' || (event.kind === 'pool-size' && event.reason === 'starvation')) {
      this.listener({ kind: 'outside', event });
    } else if (event.kind === 'work-started') {
      trail.work = event.label;
      trail.isWorkTold = false;
    } else if (event.kind === 'work-ended') {
      trail.work = undefined;
      if (trail.isWorkTold) this.tell({ kind: 'event', event });
    } else if (event.kind === 'task-completed') {
      const entry = this.tasks.finish(event.task);
      if (entry) this.tell({ kind: 'completed', entry });
    } else if (event.kind === 'suspended' || event.kind === 'resumed') {
      const entry = this.tasks.unfinished.get(event.task);
      if (!entry?.awaiting) return;
      entry.isSuspended = event.kind === 'suspended';
      if (event.kind === 'suspended') this.tell({ kind: 'suspended', entry });
      else this.tell({ kind: 'resumed', entry, wasQueued: event.from !== undefined });
      if (event.kind === 'resumed') trail.frame = entry.awaiting.frame;
    } else if (this.isWorthTelling(event)) this.tell({ kind: 'event', event });
  }

  private isWorthTelling(event: TraceEvent): boolean {
    switch (event.kind) {
      case 'thread-started':
        return event.role === 'dedicated' && this.names.isShown(this.runtime.here);
      case 'race':
        return !event.isBenign && [event.first, event.second].every(({ at }) => !at || this.names.isShown(at));
      case 'computing':
        return event.forMs > 1 && this.names.isShown(event.at);
      case 'io-started':
        return this.names.isShown(event.at);
      case 'blocked':
      case 'unblocked':
        return this.names.placeOf(this.runtime.thread) !== undefined;
      case 'thread-ended':
        return this.trail().isWorkTold;
      case 'output':
      case 'unhandled':
      case 'cross-thread-access':
        return true;
      default:
        return false;
    }
  }

  private trail(): Trail {
    const { thread } = this.runtime;
    if (this.latest?.thread === thread) return this.latest;
    let trail = this.trails.get(thread);
    if (!trail) {
      trail = {
        thread,
        work: undefined,
        isWorkTold: false,
        frame: undefined,
        line: 0,
        passed: [],
        rounds: new Map(),
        isSkipping: false,
      };
      this.trails.set(thread, trail);
    }
    this.latest = trail;
    return trail;
  }

  /** The statements of one line make one step. */
  private arrive(trail: Trail, frame: CodeFrame, at: SourceLine, isFirst: boolean): void {
    const isSameFrame = trail.frame === frame;
    const isSameLine = isSameFrame && trail.line === at.line;
    if (isSameLine && !trail.passed.includes(frame.pc)) {
      trail.passed.push(frame.pc);
      return;
    }
    const isOwn = this.names.isOwn(at);
    const wasSkipping = trail.isSkipping;
    const round = (trail.rounds.get(at) ?? 0) + 1;
    trail.rounds.set(at, round);
    trail.isSkipping = round > mostRounds;
    if (!isOwn) return;
    trail.frame = frame;
    trail.line = at.line;
    trail.passed = [frame.pc];
    const came = isFirst ? 'in' : isSameLine ? 'again' : isSameFrame ? 'on' : 'back';
    if (!trail.isSkipping) this.tellQuietly({ kind: 'line', frame, came });
    else if (!wasSkipping && round === mostRounds + 1) this.tellQuietly({ kind: 'skipping' });
  }

  /** For what a loop may do any number of times without that being an event. */
  private tellQuietly(incident: Incident): void {
    this.trail().isWorkTold = true;
    this.listener(incident);
  }

  private tell(incident: Incident): void {
    const trail = this.trail();
    trail.rounds.clear();
    trail.isSkipping = false;
    this.tellQuietly(incident);
  }
}
