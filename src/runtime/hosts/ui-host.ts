import type { MethodDefinition } from '../../compiler/symbols/definitions';
import type { Routine } from '../../vm/routine';
import { emptyFlow } from '../execution-context';
import type { Runtime } from '../runtime';
import type { SimThread } from '../thread';
import { Host, HostContext, type HostQueue } from './host';

export interface UiRules {
  readonly contextType: string;
  /** WPF makes a context for each message, so a continuation is posted even when it completes on the UI thread. */
  readonly hasContextPerMessage?: boolean;
  /** A game loop takes its messages once a frame, and logs their exceptions instead of crashing. */
  readonly framesPerSecond?: number;
}

/** WPF's `DispatcherPriority.Normal`. */
export const normalPriority = 9;

interface Message {
  readonly label: string;
  readonly run: () => Routine<unknown>;
  readonly priority: number;
  readonly postedIn: number;
}

/** One thread that takes messages from a queue. The entry is its first message. */
export class UiHost extends Host implements HostQueue {
  readonly kind = 'ui';
  readonly holder: SimThread;
  private readonly messages: Message[] = [];
  private context: HostContext | undefined;
  private hasPriorities = false;

  constructor(
    runtime: Runtime,
    private readonly rules: UiRules,
  ) {
    super(runtime);
    this.holder = runtime.thread;
    this.queue = this;
  }

  get waiting(): readonly Message[] {
    return this.messages;
  }

  *post(label: string, run: () => Routine<unknown>, priority = normalPriority): Routine<void> {
    yield* this.runtime.step(this, 'write');
    this.runtime.release(this.enqueue(label, run, priority));
  }

  /** Adds a message from outside the program, such as a timer's tick. */
  enqueue(label: string, run: () => Routine<unknown>, priority: number): object {
    const message = { label, run, priority, postedIn: this.runtime.scheduler.step };
    this.hasPriorities ||= priority !== normalPriority;
    this.messages.splice(this.messages.findLastIndex((other) => other.priority >= priority) + 1, 0, message);
    this.runtime.wake(this);
    return message;
  }

  newContext(): HostContext {
    return new HostContext(this.runtime.vm.core.named(this.rules.contextType), this);
  }

  *main(definition: MethodDefinition): Routine<void> {
    const { runtime, entry, messages } = this;
    yield* this.handle(definition.name, () => entry.call(definition));
    for (;;) {
      entry.takeResult();
      yield* this.exitIfOver(this, () => messages.length === 0);
      yield* runtime.waits.until({
        call: 'the host',
        waitsFor: 'a message',
        isHost: true,
        tasks: () => entry.awaited(),
        keys: () => [this, ...entry.keys],
        isOver: () => messages.length > 0 || entry.hasResult || entry.isOver,
      });
      if (messages.length === 0) continue;
      yield* this.rules.framesPerSecond === undefined ? this.takeMessage() : this.runFrame(this.rules.framesPerSecond);
    }
  }

  private *runFrame(perSecond: number): Routine<void> {
    const { runtime } = this;
    const frame = Math.floor((runtime.nowMs * perSecond) / 1000) + 1;
    const timeoutMs = Math.ceil((frame * 1000) / perSecond) - runtime.nowMs;
    const wait = { call: 'the host', waitsFor: 'the next frame', isHost: true, timeoutMs };
    yield* runtime.waits.until({ ...wait, keys: () => [], isOver: () => false });
    yield* runtime.step(this, 'read');
    for (let left = this.messages.length; left > 0; left--) {
      const handled = yield* runtime.vm.attempt(this.takeMessage());
      if (!handled.ok) yield* runtime.process.report(handled.exception, false, false);
    }
  }

  private *takeMessage(): Routine<void> {
    const { runtime } = this;
    yield* runtime.scheduler.point();
    // While all have one priority, a later post cannot change which message is first.
    if (this.hasPriorities) runtime.scheduler.touch(this, 'read');
    const [message] = this.messages.splice(0, 1);
    runtime.scheduler.follows(message.postedIn);
    runtime.acquire(message);
    yield* this.handle(message.label, message.run);
  }

  private *handle(label: string, run: () => Routine<unknown>): Routine<void> {
    const { runtime, holder } = this;
    if (!this.context || this.rules.hasContextPerMessage) this.context = this.newContext();
    holder.context = this.context;
    holder.flow = emptyFlow;
    runtime.record({ kind: 'work-started', label });
    try {
      yield* run();
    } finally {
      runtime.record({ kind: 'work-ended' });
    }
  }
}
