import type { SourceLine } from '../compiler/source';
import { type Routine, Thrown } from '../vm/routine';
import type { Runtime } from './runtime';
import type { SimThread } from './thread';
import { infinite } from './waits';

interface Sleeper {
  pulsedIn: number;
}

/**
 * A lock that belongs to a thread, with a monitor's queue of waiters.
 *
 * For the explorer, taking it races with the taking before it, not with the release in between, which could not
 * have come later. Only an attempt that may give up also races with releases.
 */
export class ReentrantLock {
  private owner: SimThread | undefined;
  private depth = 0;
  private takenAt: SourceLine | undefined;
  private releasedIn = -1;
  private readonly sleepers: Sleeper[] = [];
  private readonly releases = {};

  constructor(private readonly runtime: Runtime) {}

  get isHeldByCurrentThread(): boolean {
    return this.owner === this.runtime.thread;
  }

  *enter(timeoutMs = infinite, call = 'lock'): Routine<boolean> {
    const { runtime } = this;
    if (this.isHeldByCurrentThread) {
      this.depth++;
      return true;
    }
    yield* runtime.scheduler.point();
    runtime.scheduler.noteHoldUp();
    runtime.scheduler.chargeFor(this.owner && timeoutMs === 0 ? 'read' : 'write');
    if (this.tryTake(timeoutMs === 0)) return true;
    const result = yield* runtime.waits.until({
      call,
      waitsFor: 'a lock',
      timeoutMs,
      holder: () => this.owner,
      heldSince: () => this.takenAt,
      keys: () => [this],
      isOver: (isTimeUp) => this.tryTake(isTimeUp),
    });
    return result === 'ready';
  }

  *exit(): Routine<void> {
    if (--this.depth > 0) return;
    const { runtime } = this;
    yield* runtime.scheduler.point();
    runtime.scheduler.touchInPassing(this.releases, 'count');
    runtime.scheduler.chargeFor('count');
    runtime.thread.heldLocks--;
    this.owner = undefined;
    this.releasedIn = runtime.scheduler.step;
    runtime.release(this);
    runtime.wake(this);
  }

  /** `Monitor.Wait`. Returns whether it was pulsed in time. */
  *wait(timeoutMs: number): Routine<boolean> {
    const { runtime, depth, sleepers } = this;
    const sleeper: Sleeper = { pulsedIn: -1 };
    sleepers.push(sleeper);
    this.depth = 1;
    yield* this.exit();
    const sleep = runtime.waits.until({
      call: 'Monitor.Wait',
      waitsFor: 'another thread to call Pulse',
      timeoutMs,
      keys: () => [sleeper],
      isOver: (isTimeUp) => {
        if (isTimeUp) runtime.scheduler.touch(sleepers, 'write');
        return sleeper.pulsedIn >= 0;
      },
    });
    const ended = yield* runtime.vm.attempt(sleep);
    runtime.scheduler.follows(sleeper.pulsedIn);
    if (sleeper.pulsedIn < 0) sleepers.splice(sleepers.indexOf(sleeper), 1);
    yield* this.enter(infinite, 'Monitor.Wait');
    this.depth = depth;
    if (!ended.ok) throw new Thrown(ended.exception);
    return ended.value === 'ready';
  }

  *pulse(count: number): Routine<void> {
    const { runtime } = this;
    yield* runtime.step(this.sleepers, 'write');
    for (const sleeper of this.sleepers.splice(0, count)) {
      sleeper.pulsedIn = runtime.scheduler.step;
      runtime.wake(sleeper);
    }
  }

  private tryTake(mayGiveUp: boolean): boolean {
    const { runtime } = this;
    runtime.scheduler.touchInPassing(this, this.owner ? 'read' : 'write');
    if (mayGiveUp) runtime.scheduler.touchInPassing(this.releases, 'write');
    if (this.owner) return false;
    runtime.scheduler.follows(this.releasedIn);
    runtime.acquire(this);
    this.owner = runtime.thread;
    this.owner.heldLocks++;
    this.depth = 1;
    this.takenAt = runtime.here;
    return true;
  }
}
