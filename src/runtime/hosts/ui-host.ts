import type { MethodDefinition } from '../../compiler/symbols/definitions';
import { type Routine, Thrown } from '../../vm/routine';
import type { ExceptionValue } from '../../vm/values';
import { emptyFlow } from '../execution-context';
import type { Runtime } from '../runtime';
import type { SimThread } from '../thread';
import { Host } from './host';
import { HostContext, type HostQueue, Reply, type Work } from './host-context';
import { type Message, MessageQueue, priorities } from './message-queue';
import type { ScriptedClick } from './script';
import { User } from './user';

export interface UiRules {
  readonly contextType: string;
  /**
   * WPF makes a context for each message, which posts at that message's priority. So a continuation is posted even
   * when its task completes on the UI thread (hosts/inline-or-post).
   */
  readonly isDispatcher: boolean;
}

/** A message whose sender waits for it. */
export interface Sent<Result> extends Message {
  readonly run: Work<Result>;
  /** Its exception is unhandled on the UI thread, instead of going to the sender. */
  readonly failsOnUiThread?: boolean;
}

/** One thread that takes messages from a queue. The entry is its first message. */
export class UiHost extends Host {
  readonly kind = 'ui';
  readonly holder: SimThread;
  readonly messages: MessageQueue;
  readonly user: User;
  /** The frameworks' events for an exception that a message let out. Each says whether it has dealt with it. */
  readonly rescuers: ((exception: ExceptionValue) => Routine)[] = [];
  private readonly offered = new WeakSet<ExceptionValue>();
  private context: HostContext | undefined;
  /** That of the message being handled. */
  private label = '';

  constructor(
    runtime: Runtime,
    private readonly rules: UiRules,
    clicks: readonly ScriptedClick[],
  ) {
    super(runtime);
    this.holder = runtime.thread;
    this.messages = new MessageQueue(runtime);
    this.user = new User(runtime, this, clicks);
    this.queue = this;
  }

  get waiting(): readonly Message[] {
    return this.messages.waiting;
  }

  get isCurrent(): boolean {
    return this.runtime.thread === this.holder;
  }

  *main(definition: MethodDefinition): Routine<void> {
    const { runtime, entry, messages, user } = this;
    const isIdle = (): boolean => !this.hasWorkLeft && !user.isPresent;
    user.arrive();
    yield* this.handle({ label: definition.name, run: () => entry.call(definition), priority: priorities.Normal });
    for (;;) {
      entry.takeResult();
      yield* this.exitIfOver(messages, isIdle);
      const wasOver = entry.isOver;
      if (wasOver) user.leaveWhenIdle();
      yield* runtime.waits.until({
        call: 'the host',
        waitsFor: 'a message',
        isHost: true,
        tasks: () => entry.awaited(),
        keys: () => [messages, ...entry.keys],
        isOver: () => this.wantsTurn || entry.hasResult || (entry.isOver && (!wasOver || isIdle())),
      });
      if (this.wantsTurn) yield* this.takeTurn();
    }
  }

  /** A message loop inside the current message. It ends when `isOver` holds, which waking `key` has it ask again. */
  nestLoop(call: string, key: object, isOver: () => boolean): Routine<void> {
    return this.nested(call, this.takeUntil(call, key, isOver));
  }

  /** A message loop that ends once the queue is empty. */
  drain(call: string): Routine<void> {
    return this.nested(call, this.takeAll());
  }

  /** Has the UI thread run the message, and blocks until it has. The result is absent if a rescuer took its exception. */
  *send<Result>(sent: Sent<Result>): Routine<Result | undefined> {
    const { runtime } = this;
    const { label, run, failsOnUiThread } = sent;
    if (this.isCurrent && sent.priority >= (sent.via ? priorities.Normal : priorities.Send)) {
      return yield* this.runAtOnce(sent);
    }
    const reply = new Reply<Result | undefined>(runtime);
    const answer = (): Routine<void> =>
      failsOnUiThread ? reply.answer(() => this.guard(run), false) : reply.answer(run);
    yield* this.messages.post({ ...sent, run: answer });
    if (this.isCurrent) yield* this.nestLoop(label, reply, () => reply.hasCome);
    return yield* reply.wait(label, this);
  }

  /** Runs work, and offers its exception to the rescuers, once. */
  *guard<Result>(run: Work<Result>): Routine<Result | undefined> {
    // With nothing to catch it, an exception is reported before any `finally` runs.
    if (this.rescuers.length === 0) return yield* run();
    const ended = yield* this.runtime.vm.attempt(run());
    if (ended.ok) return ended.value;
    const { exception } = ended;
    if (!this.offered.has(exception)) {
      for (const rescue of [...this.rescuers]) if (yield* rescue(exception)) return undefined;
      this.offered.add(exception);
    }
    throw new Thrown(exception);
  }

  protected get wantsTurn(): boolean {
    return this.messages.length > 0;
  }

  protected get hasWorkLeft(): boolean {
    return this.messages.length > 0;
  }

  protected *takeTurn(): Routine<void> {
    yield* this.takeMessage();
  }

  /** Returns false if there was none. */
  protected *takeMessage(): Routine<boolean> {
    const message = yield* this.messages.take();
    if (message) yield* this.guard(() => this.handle(message));
    return message !== undefined;
  }

  protected *handle({ label, run, priority, isInput }: Message): Routine<void> {
    const { runtime, holder } = this;
    // Input reaches a WPF window through a call at the highest priority, whatever it waited behind.
    holder.context = this.contextFor(isInput ? priorities.Send : priority);
    holder.flow = emptyFlow;
    this.label = label;
    runtime.record({ kind: 'work-started', label });
    try {
      yield* run();
    } finally {
      runtime.record({ kind: 'work-ended' });
    }
  }

  protected *nested(call: string, loop: Routine<void>): Routine<void> {
    const { runtime, holder, label, entry } = this;
    const { context, flow, task } = holder;
    const entryThread = entry.thread;
    runtime.record({ kind: 'loop-entered', call, at: runtime.here });
    runtime.record({ kind: 'work-ended' });
    // An exception from an inner message is not the entry's own.
    entry.thread = undefined;
    try {
      yield* loop;
    } finally {
      Object.assign(holder, { context, flow, task });
      entry.thread = entryThread;
      this.label = label;
      runtime.record({ kind: 'work-started', label });
      runtime.record({ kind: 'loop-left' });
    }
  }

  private *takeUntil(call: string, key: object, isOver: () => boolean): Routine<void> {
    const { runtime, messages } = this;
    for (;;) {
      yield* runtime.sync(key, 'read');
      if (isOver()) return;
      if (messages.length > 0) {
        yield* this.takeNested();
        continue;
      }
      yield* runtime.waits.until({
        call,
        waitsFor: 'something to end its message loop',
        isHost: true,
        keys: () => [messages, key],
        isOver: () => messages.length > 0 || isOver(),
      });
    }
  }

  private *takeAll(): Routine<void> {
    while (yield* this.takeNested());
  }

  /** In WPF an exception leaves through the call that began the loop. In Windows Forms no `catch` out there sees it. */
  private *takeNested(): Routine<boolean> {
    if (this.rules.isDispatcher) return yield* this.takeMessage();
    const taken = yield* this.runtime.vm.attempt(this.takeMessage());
    if (!taken.ok) yield* this.runtime.process.crash(taken.exception, false);
    return taken.ok && taken.value;
  }

  private *runAtOnce<Result>({ run, via, failsOnUiThread }: Sent<Result>): Routine<Result | undefined> {
    const { holder, messages } = this;
    // Windows Forms first runs what was posted the same way before (hosts/forms-invoke-order).
    for (let earlier = via && (yield* messages.take(via)); earlier; earlier = yield* messages.take(via)) {
      yield* this.guard(earlier.run);
    }
    const { context } = holder;
    holder.context = this.contextFor(priorities.Send);
    try {
      return yield* failsOnUiThread ? this.guard(run) : run();
    } finally {
      holder.context = context;
    }
  }

  private contextFor(priority: number): HostContext {
    const { contextType, isDispatcher } = this.rules;
    if (this.context && !isDispatcher) return this.context;
    const queue = isDispatcher ? this.dispatcherQueue(priority) : this.plainQueue();
    this.context = HostContext.over(this.runtime.vm.core.named(contextType), queue);
    return this.context;
  }

  /** Where a `DispatcherSynchronizationContext` of this priority puts its work. */
  dispatcherQueue(priority: number): HostQueue {
    return {
      kind: 'ui',
      holder: this.holder,
      post: (label, run) => this.messages.post({ label, run, priority }),
      send: (label, run) =>
        this.send({ label, run, priority: this.isCurrent ? priorities.Send : priority, failsOnUiThread: true }),
    };
  }

  protected plainQueue(): HostQueue {
    const route = { priority: priorities.Normal, via: this };
    return {
      kind: 'ui',
      holder: this.holder,
      post: (label, run) => this.messages.post({ label, run, ...route }),
      send: (label, run) => this.send({ label, run, ...route }),
    };
  }
}
