import type { Routine } from '../vm/routine';
import { Activity } from './activity';
import { lags } from './costs';
import { emptyFlow } from './execution-context';
import { checkLimit } from './limits';
import type { Runtime } from './runtime';
import { SimThread } from './thread';
import type { ThreadRole } from './trace';

/** Real .NET gives the ids below this to the main thread and to threads of its own, such as the finalizer. */
const firstFreeId = 4;

/** Makes, starts and joins threads. */
export class Threads {
  readonly alive = new Set<SimThread>();
  private nextId = firstFreeId;
  private hasPool = false;
  /** The steps in which a thread stopped keeping the process alive. */
  private readonly foregroundEnds: number[] = [];

  constructor(private readonly runtime: Runtime) {}

  create(role: ThreadRole): SimThread {
    const thread = new SimThread(this.nextId++, role, emptyFlow);
    if (role === 'pool' && !this.hasPool) {
      this.hasPool = true;
      // The pool's gate thread starts along with its first worker.
      this.nextId++;
    }
    return thread;
  }

  /** Gives a thread its stack. It runs once an activity is put on it. */
  launch(thread: SimThread, body: Routine<unknown>): void {
    checkLimit('threads', this.alive.size + 1);
    thread.state = 'alive';
    thread.fiber = this.runtime.vm.newFiber(body);
    this.alive.add(thread);
    this.runtime.record({ kind: 'thread-started', started: thread.id, role: thread.role, label: thread.label });
  }

  start(thread: SimThread, body: Routine<unknown>): void {
    const { scheduler, memory } = this.runtime;
    this.launch(thread, this.live(thread, body));
    scheduler.wake(new Activity(scheduler.nextActivityId(), thread.label, memory.fork(), thread), lags.newThread);
    scheduler.current.lag += lags.startingThread;
  }

  *join(thread: SimThread, timeoutMs: number): Routine<boolean> {
    const { scheduler, waits } = this.runtime;
    yield* scheduler.point();
    scheduler.noteHoldUp();
    const result = yield* waits.until({
      call: 'Thread.Join',
      waitsFor: `${thread.label} to end`,
      holder: () => thread,
      timeoutMs,
      keys: () => [thread],
      isOver: (isTimeUp) => {
        if (isTimeUp) scheduler.touch(thread, 'read');
        return this.hasEnded(thread);
      },
    });
    return result === 'ready';
  }

  /** A process lives until its last foreground thread has ended. */
  *joinForeground(): Routine<void> {
    const { thread: self, waits, scheduler } = this.runtime;
    const foreground = (): SimThread | undefined => {
      for (const thread of this.alive) if (thread !== self && !thread.isBackground) return thread;
      return undefined;
    };
    yield* waits.until({
      call: 'the host',
      waitsFor: 'a foreground thread to end',
      isHost: true,
      holder: foreground,
      keys: () => [this],
      isOver: () => !foreground(),
    });
    for (const step of this.foregroundEnds) scheduler.follows(step);
  }

  setBackground(thread: SimThread, isBackground: boolean): void {
    thread.isBackground = isBackground;
    if (thread.state === 'alive' && isBackground) this.leaveForeground();
  }

  private leaveForeground(): void {
    this.foregroundEnds.push(this.runtime.scheduler.step);
    this.runtime.wake(this);
  }

  private hasEnded(thread: SimThread): boolean {
    if (thread.state !== 'ended') return false;
    this.runtime.scheduler.follows(thread.endStep);
    this.runtime.acquire(thread);
    return true;
  }

  private *live(thread: SimThread, body: Routine<unknown>): Routine<void> {
    const { runtime } = this;
    yield* body;
    yield* runtime.sync(thread);
    thread.state = 'ended';
    thread.endStep = runtime.scheduler.step;
    this.alive.delete(thread);
    runtime.record({ kind: 'thread-ended' });
    runtime.wake(thread);
    if (!thread.isBackground) this.leaveForeground();
    yield* runtime.scheduler.retire();
  }
}
