/** Watches a run, and keeps each event with what its thread was in the middle of. */
import type { SourceLine } from '../compiler/source';
import type { RaceAccess } from '../findings/finding';
import { hiddenMethod } from '../findings/wording';
import type { Detail } from '../runtime/detail';
import type { Runtime } from '../runtime/runtime';
import type { TaskObject } from '../runtime/tasks/task';
import type { SimThread } from '../runtime/thread';
import type { Happening, QueueRecord, TraceEvent } from '../runtime/trace';
import type { Wait } from '../runtime/waits';
import type { Watcher } from '../runtime/watcher';

export const mostEntries = 120_000;
/** Of a deeper stack only the outer frames are named. */
const mostFrames = 48;
/** Over all entries, each of which reads its whole stack. */
const mostFramesRead = 10_000_000;

export type Logged =
  | Exclude<Happening, { readonly kind: 'blocked' }>
  | Detail
  | { readonly kind: 'blocked'; readonly call: string; readonly waitsFor: string; readonly tasks: readonly number[] }
  /** The host holds the thread, with none of the program's code to run. */
  | { readonly kind: 'parked' }
  /** A task's delegate, or the rest of its method, is ready and waits for its turn. */
  | { readonly kind: 'queued'; readonly task: number; readonly queue: QueueRecord['kind'] }
  | { readonly kind: 'access'; readonly access: RaceAccess; readonly step: number };

export interface Entry {
  readonly what: Logged;
  readonly ms: number;
  readonly thread: number;
  /** False if the thread has no part in it, as when an alarm rings. */
  readonly isRunning: boolean;
  /** How many events the trace held before this. */
  readonly position: number;
  /** The methods of user code on the thread's stack, outermost first. */
  readonly methods: readonly string[];
  readonly depth: number;
  /** How many instructions have been run, on all threads. */
  readonly steps: number;
  readonly at: SourceLine | undefined;
}

export class Log implements Watcher {
  isCut = false;
  private readonly entries: Entry[] = [];
  private readonly main: SimThread;
  private latest: SimThread;
  private latestMs = 0;
  private framesRead = 0;
  private readonly knownWaits = new WeakSet<Wait>();
  /** For each thread whose last entry is computation, the methods that it was in. */
  private readonly computing = new Map<SimThread, string>();

  constructor(
    private readonly runtime: Runtime,
    private readonly visibleFiles: readonly string[],
  ) {
    this.main = this.latest = runtime.thread;
  }

  recorded(event: TraceEvent): void {
    const { thread, trace } = this.runtime;
    this.add(
      event.kind === 'blocked' && thread.wait ? this.describe(thread.wait) : (event as Logged),
      trace.length - 1,
    );
  }

  readonly note = (detail: Detail): void => {
    const isHidden = detail.kind === 'entered' && detail.method !== undefined && !this.visible(detail.at);
    this.add(isHidden ? { ...detail, method: hiddenMethod } : detail);
  };

  started(task: TaskObject): void {
    this.addQueued(task);
  }

  queued({ task }: { readonly task?: TaskObject }): void {
    if (task) this.addQueued(task);
  }

  tracks(): void {}

  suspends(): void {}

  /** Gives the entries once the run is over. A trace that has been cut short, to so many events, cuts them too. */
  close(events: number): Entry[] {
    const { threads, trace } = this.runtime;
    if (events < trace.length) return this.entries.filter(({ position }) => position < events - 1);
    for (const thread of threads.alive) this.noticeWait(thread, events - 1);
    return this.entries;
  }

  private addQueued(task: TaskObject): void {
    const scheduler = task.work?.scheduler;
    const isCustom = scheduler !== undefined && scheduler !== this.runtime.tasks.defaultScheduler;
    const queue = isCustom ? this.runtime.host.describeScheduler(scheduler) : task.queuedOn?.();
    this.add({ kind: 'queued', task: task.serial, queue: queue?.kind ?? 'pool' });
  }

  private describe(wait: Wait): Logged {
    this.knownWaits.add(wait);
    if (wait.isHost) return { kind: 'parked' };
    const tasks = wait.tasks?.().map(({ serial }) => serial) ?? [];
    return { kind: 'blocked', call: wait.call, waitsFor: wait.waitsFor, tasks };
  }

  /** The host's waits, and a wait for a static constructor, begin without an event. */
  private noticeWait(thread: SimThread, position: number): void {
    const { wait } = thread;
    if (wait && !this.knownWaits.has(wait)) this.push(this.describe(wait), thread, this.latestMs, position);
  }

  private add(what: Logged, position = this.runtime.trace.length): void {
    const { thread, nowMs } = this.runtime;
    this.noticeWait(this.latest, position);
    this.noticeWait(this.main, position);
    this.push(what, thread, nowMs, position);
    this.latest = thread;
    this.latestMs = nowMs;
  }

  private push(what: Logged, thread: SimThread, ms: number, position: number): void {
    this.isCut ||= this.entries.length >= mostEntries || this.framesRead > mostFramesRead;
    if (this.isCut) return;
    const stack = thread.fiber?.stack() ?? [];
    this.framesRead += stack.length;
    const methods = stack
      .slice(-mostFrames)
      .map(({ method, at }) => (this.visible(at) ? method : hiddenMethod))
      .reverse();
    // A long computation is an event every millisecond, and only a change of method is news.
    const place =
      what.kind === 'computing'
        ? methods
            .filter((method) => method !== hiddenMethod)
            .slice(0, 6)
            .join()
        : undefined;
    if (place !== undefined && this.computing.get(thread) === place) return;
    if (place === undefined) this.computing.delete(thread);
    else this.computing.set(thread, place);
    // A method that comes or goes is not on the stack at that moment.
    const at = this.visible(what.kind === 'entered' || what.kind === 'left' ? what.at : stack[0]?.at);
    const isRunning =
      what.kind === 'blocked' || what.kind === 'parked' || !(thread.wait || this.runtime.scheduler.isBetweenSteps);
    this.entries.push({
      what,
      ms,
      thread: thread.id,
      isRunning,
      position,
      methods,
      depth: stack.length,
      steps: this.runtime.vm.steps,
      at,
    });
  }

  private visible(at: SourceLine | undefined): SourceLine | undefined {
    return at && this.visibleFiles.includes(at.file) ? at : undefined;
  }
}
