import { defaultLimits, limitReached } from '../vm/limits';
import type { Stop } from '../vm/machine';
import type { Routine } from '../vm/routine';
import { Activity } from './activity';
import type { Chooser, Use } from './chooser';
import { costs, freePolls, instructionCost, lags, unitsPerMs } from './costs';
import { checkLimit } from './limits';
import type { Runtime } from './runtime';
import type { PointKind } from './spin-watch';
import type { SimThread } from './thread';

const switching = {};

/** By then, the turns that a loop was spared by being set aside would have met the step limit. */
const longestSpinMs = 20_000;

/** Choosing takes time in proportion to the ready activities, which counts only when they are more than this. */
const fewReady = 16;

/** Stands for the idle pool threads, while the chooser picks among them. */
const idleWorkers = {};

/**
 * Runs one activity at a time, a step at a time. A step reaches from one scheduling point to the next.
 *
 * Within a millisecond, ready activities may step in any order. The clock moves only when none is left, because each
 * has blocked, ended or used up a millisecond of processor time. So the choices cannot change what time it is, and a
 * thread that spins cannot keep the others from running.
 */
export class Scheduler {
  current: Activity;
  thread: SimThread;
  /** The number of the current step. */
  step = -1;
  readonly ready: Activity[] = [];
  /** Those that have used up their millisecond, in the order in which they get a core again. */
  private readonly busy: Activity[] = [];
  /** Those that only go round a loop. They get another turn once the others have stopped. */
  private spinners: Activity[] = [];
  /** Since the spinners' last turn, something has happened that they may be waiting for. */
  private hasProgressed = false;
  /** Woken because one of several steps made room for them, with the step that did. */
  private readonly inTurn = new Map<Activity, number>();
  /** Who has set work going in the millisecond `ms`, and whether any of it found the pool full. */
  private starters = { ms: -1, first: -1, areSeveral: false, metFullPool: false };
  /** The current step has touched or woken something. */
  private hasActed = false;
  private readonly isSliced: boolean;
  private chosen: Activity | undefined;
  private activities = 0;
  private settledSteps = 0;
  private busyMs = 0;
  private candidates = 0;
  /** While alarms ring, how many activities they have woken. */
  private rung: number | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly chooser: Chooser,
    mainThread: SimThread,
  ) {
    this.thread = mainThread;
    this.isSliced = Number.isFinite(chooser.slice);
    this.current = new Activity(this.activities++, mainThread.label, [], mainThread);
    this.current.ms = 0;
    this.enqueue(this.current);
  }

  nextActivityId(): number {
    this.hasActed = true;
    if (!this.isBetweenSteps) this.watchForCrowding();
    return this.activities++;
  }

  /** Returns when the process ends or nothing can ever run again. */
  run(): void {
    while (!this.runtime.process.ending) {
      const next = this.chosen ?? this.choose();
      this.chosen = undefined;
      if (next) this.dispatch(next);
      else if (!this.resumeSpinners() && !this.advanceTime()) return;
    }
  }

  /** A scheduling point: others may run before this returns. */
  *point(): Routine<void> {
    if (!this.mayGoOn()) yield* this.giveWay();
  }

  /** The second half of `point`, for code that is too busy to make a routine when nothing else runs. */
  giveWay(): Routine<void> {
    return this.runtime.vm.pause(switching);
  }

  /** The choice at a scheduling point. After false, the caller must stop the fiber. */
  mayGoOn(): boolean {
    this.settle();
    if (this.current.used >= unitsPerMs || this.setAsideIfSpinning('before')) return false;
    if (this.ready.length === 1) return true;
    const next = this.choose();
    if (next === this.current) return true;
    this.chosen = next;
    return false;
  }

  /** Notes that the current step uses something shared. */
  touch(object: object, use: Use): void {
    if (use === 'write' || use === 'count') this.noteChange();
    this.touchInPassing(object, use);
  }

  /** A `touch` that a waiting loop may make on every turn, such as taking a lock that it will give back. */
  touchInPassing(object: object, use: Use): void {
    this.hasActed = true;
    this.chooser.history?.touch(object, use);
    if (this.chooser.splitsAfterSteps) this.runtime.vm.interrupt();
  }

  /** The current thread has changed something outside its own stack, so it is not just waiting. */
  noteChange(): void {
    this.thread.spin.reset();
    this.hasProgressed = true;
  }

  /** The current step does what any other thread might have got to first, and those threads leave no trace of that. */
  contest(): void {
    this.touch(this, 'write');
    this.chooser.history?.cutOff(this.ready);
  }

  /** The current thread could wait here, whether or not it does in this run. */
  noteHoldUp(): void {
    if (this.thread.isPool) this.chooser.history?.holdUp?.();
  }

  /** Takes the thread for a work item out of `idle`, whose last is the usual one. Undefined calls for a new thread. */
  takeWorker<Worker>(idle: Worker[], mayAdd: boolean): Worker | undefined {
    if (!this.chooser.picksWorkers) return idle.pop();
    this.touch(idleWorkers, 'write');
    const count = idle.length + (mayAdd ? 1 : 0);
    const pick = count > 1 ? this.chooser.pickCase(count, 'worker') : 0;
    return pick < idle.length ? idle.splice(-1 - pick, 1)[0] : undefined;
  }

  follows(step: number): void {
    if (step < 0 || step >= this.step) return;
    // What the step has done so far did not have to wait for that one, and must not seem to have.
    if (this.hasActed) {
      this.hasActed = false;
      this.step++;
      this.chooser.history?.continueStep?.();
    }
    this.chooser.history?.follows(step);
  }

  /** Charges for a synchronizing operation. */
  chargeFor(use: Use): void {
    const { current } = this;
    current.polls = use === 'read' ? current.polls + 1 : 0;
    this.charge(current.polls > freePolls ? costs.poll : costs.synchronization);
  }

  charge(units: number): void {
    this.current.used += units;
    this.current.lag += units;
    if (this.current.used >= unitsPerMs) this.runtime.vm.interrupt();
  }

  /** Lets a new or suspended activity run, usually `lag` after whatever woke it. */
  wake(activity: Activity, lag: number): void {
    if (activity.state !== 'waiting') return;
    const { nowMs } = this.runtime.clock;
    if (activity.ms !== nowMs) {
      activity.ms = nowMs;
      activity.used = activity.lag = activity.busyMs = activity.polls = 0;
    }
    if (this.rung === undefined) {
      this.settle();
      this.hasActed = true;
      activity.cause = this.step;
      activity.used = Math.max(activity.used, Math.min(this.current.used, unitsPerMs) + costs.handOver);
      activity.lag = Math.max(activity.lag, this.current.lag + lag);
      if (activity.used >= unitsPerMs) this.recordComputing(activity);
    } else {
      activity.lag = this.rung++ * lags.betweenTimers;
    }
    this.enqueue(activity);
  }

  /** Wakes the next in a line. Had the current step come later, another would have done so. */
  wakeInTurn(activity: Activity, lag: number): void {
    this.wake(activity, lag);
    this.chooser.history?.holdUp?.();
    if (activity.cause < 0) return;
    this.inTurn.set(activity, activity.cause);
    activity.cause = -1;
  }

  /** Stops the current activity until it is woken. */
  suspend(): Routine<void> {
    this.leave('waiting');
    return this.runtime.vm.pause(switching);
  }

  /** Ends the current activity. A pool thread goes on from here with its next one. */
  retire(): Routine<void> {
    if (this.thread.isPool && this.thread.keepsState) this.runtime.hasSeenWorker = true;
    if (this.chooser.picksWorkers) this.touch(idleWorkers, 'write');
    this.end();
    return this.runtime.vm.pause(switching);
  }

  /** Whether any other pool thread would do as well as the current thread. */
  get isOnAnyWorker(): boolean {
    const { isPool, context, heldLocks } = this.thread;
    return isPool && !context && heldLocks === 0 && !this.chooser.picksWorkers;
  }

  /** Whether a continuation that runs inline here holds nothing up, and so acts just as one that was queued. */
  get isAtTail(): boolean {
    return this.isOnAnyWorker && this.thread.hasNothingLeft;
  }

  /** Whether alarms are ringing, so that no activity is current. */
  get isBetweenSteps(): boolean {
    return this.rung !== undefined;
  }

  private end(): void {
    this.leave('ended');
    this.runtime.memory.retire(this.current);
  }

  private leave(state: 'waiting' | 'ended' | 'busy'): void {
    const { ready } = this;
    for (let index = ready.indexOf(this.current) + 1; index < ready.length; index++) ready[index - 1] = ready[index];
    ready.pop();
    this.current.state = state;
    if (state !== 'ended') this.noteHoldUp();
    if (state !== 'busy') this.noteChange();
  }

  private watchForCrowding(): void {
    const { nowMs, pool } = this.runtime;
    const { id } = this.current;
    if (this.starters.ms !== nowMs) this.starters = { ms: nowMs, first: id, areSeveral: false, metFullPool: false };
    const { starters } = this;
    starters.areSeveral ||= starters.first !== id;
    starters.metFullPool ||= pool.activeCount >= pool.size.goal;
    if (starters.areSeveral && starters.metFullPool) this.chooser.noteCrowding?.();
  }

  private setAsideIfSpinning(kind: PointKind): boolean {
    const { spin, fiber, heldLocks } = this.thread;
    if (this.isSliced || !fiber || !this.runtime.vm.observer || !spin.hasComeRound(fiber, kind, heldLocks))
      return false;
    this.hasProgressed ||= !spin.isSpinning;
    spin.isSpinning = true;
    this.leave('busy');
    this.spinners.push(this.current);
    if (this.current.busyMs > longestSpinMs) throw limitReached('steps', defaultLimits.steps);
    return true;
  }

  /** Returns whether they run again in this millisecond. If nothing has changed, they have spun the rest of it away. */
  private resumeSpinners(): boolean {
    const { spinners, hasProgressed } = this;
    this.hasProgressed = false;
    if (spinners.length === 0) return false;
    this.spinners = [];
    if (hasProgressed) this.chooser.history?.tick();
    // The order in which they were set aside may differ between runs that a search takes to be the same.
    for (const activity of spinners.sort((a, b) => a.id - b.id)) {
      if (!hasProgressed) {
        activity.used = Math.max(activity.used, unitsPerMs);
        this.thread = activity.thread as SimThread;
        this.recordComputing(activity);
      }
      this.enqueue(activity);
    }
    return hasProgressed;
  }

  private enqueue(activity: Activity): void {
    activity.state = activity.used < unitsPerMs ? 'ready' : 'busy';
    (activity.state === 'ready' ? this.ready : this.busy).push(activity);
  }

  private choose(): Activity | undefined {
    const { ready } = this;
    if (ready.length === 0) return undefined;
    if (ready.length > fewReady) {
      this.candidates += ready.length;
      checkLimit('candidates', this.candidates);
    }
    const next = ready[ready.length === 1 ? 0 : this.chooser.pickNext(ready, this.usualIndex())];
    this.step++;
    this.hasActed = false;
    this.chooser.history?.beginStep(next);
    this.follows(next.cause);
    next.cause = -1;
    const turn = this.inTurn.size > 0 ? this.inTurn.get(next) : undefined;
    if (turn !== undefined) {
      this.inTurn.delete(next);
      this.chooser.history?.takesTurnOf?.(turn);
    }
    return next;
  }

  private usualIndex(): number {
    const { ready, current } = this;
    if (!this.isSliced && current.state === 'ready') return ready.indexOf(current);
    let earliest = 0;
    for (let index = 1; index < ready.length; index++) {
      if (ready[index].lag < ready[earliest].lag) earliest = index;
    }
    const keepsRunning = current.state === 'ready' && current.lag <= ready[earliest].lag + lags.headStart;
    return keepsRunning ? ready.indexOf(current) : earliest;
  }

  private dispatch(activity: Activity): void {
    this.current = activity;
    const thread = typeof activity.thread === 'function' ? activity.thread() : activity.thread;
    if (!thread?.fiber) {
      this.end();
      return;
    }
    activity.thread = this.thread = thread;
    const allowance = Math.ceil((unitsPerMs - activity.used) / instructionCost(activity.busyMs));
    const stop = this.runtime.vm.run(thread.fiber, Math.min(allowance, this.chooser.slice));
    this.settle();
    this.handle(stop);
    if (stop.kind === 'preempted' && activity.used < unitsPerMs) this.setAsideIfSpinning('after');
    this.runtime.waits.resumeAfterInitializers();
    if (activity.state === 'ready' && activity.used >= unitsPerMs) {
      this.recordComputing(activity);
      this.leave('busy');
      this.busy.push(activity);
    }
  }

  private recordComputing({ used }: Activity): void {
    this.runtime.record({ kind: 'computing', forMs: Math.floor(used / unitsPerMs), at: this.runtime.here });
  }

  private handle(stop: Stop): void {
    switch (stop.kind) {
      case 'paused':
      case 'preempted':
      case 'access':
        return;
      case 'finished':
        throw new Error('A thread ended without retiring.');
      case 'initializer':
        this.runtime.waits.awaitInitializer(stop);
        this.leave('waiting');
        return;
      case 'unhandled':
        this.runtime.process.crashThread(stop.exception);
        return;
      case 'halted':
        throw stop.halt;
    }
  }

  /** Charges the instructions run since the last call to the current activity. */
  private settle(): void {
    const { steps } = this.runtime.vm;
    const units = (steps - this.settledSteps) * instructionCost(this.current.busyMs);
    this.settledSteps = steps;
    this.current.used += units;
    this.current.lag += units;
  }

  private advanceTime(): boolean {
    const { clock, cores } = this.runtime;
    const nextMs = this.busy.length > 0 ? clock.nowMs + 1 : clock.nextDueMs;
    if (nextMs === undefined) return false;
    if (this.busy.length > 0) checkLimit('busySeconds', ++this.busyMs / 1000);
    const alarms = clock.advanceTo(nextMs);
    this.chooser.history?.tick();
    for (const activity of this.busy.splice(0, cores)) {
      activity.ms = nextMs;
      activity.lag = activity.used -= unitsPerMs;
      activity.busyMs++;
      this.enqueue(activity);
    }
    this.rung = 0;
    for (const alarm of alarms) {
      // A timer that is kept must not keep all those that rang with it.
      alarm.together = undefined;
      alarm.ring();
    }
    this.chooser.noteDue?.(this.rung);
    this.rung = undefined;
    return true;
  }
}
